package io.jqwiktarget.engine.internal.value;

import io.jqwiktarget.engine.internal.model.Constructor;
import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.model.ScalarType;
import io.jqwiktarget.engine.internal.model.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;

/**
 * Writes a value as a spec would. Each level adds text, so the limit bounds the depth too. An
 * object that stands in it twice gets a label, as in {@code #1=Cell(0, #1)}.
 */
final class Printer {
  private static final int MAX_LENGTH = 500;

  private final StringBuilder text = new StringBuilder();

  /** Where the text of each object starts that can be told from an equal one. */
  private final IdentityHashMap<Object, Integer> starts = new IdentityHashMap<>();

  /** By the place of each mention of such an object after its first, where that first starts. */
  private final Map<Integer, Integer> mentions = new HashMap<>();

  private Printer() {}

  static String show(Object value, JavaType type) {
    Printer printer = new Printer();
    printer.value(value, type);
    if (!printer.isFull()) {
      return printer.labelled(printer.text.length());
    }
    String count = value instanceof Seq seq ? " (" + seq.size() + " elements)" : "";
    return printer.labelled(MAX_LENGTH) + "..." + count;
  }

  private String labelled(int length) {
    List<Integer> labels = new ArrayList<>(new TreeSet<>(mentions.values()));
    StringBuilder result = new StringBuilder();
    for (int at = 0; at < length; at++) {
      if (labels.contains(at)) {
        result.append('#').append(labels.indexOf(at) + 1).append('=');
      }
      result.append(text.charAt(at));
      if (mentions.containsKey(at)) {
        result.append(labels.indexOf(mentions.get(at)) + 1);
      }
    }
    return result.toString();
  }

  /** Equal objects that never change are one value, unless they lie on a cycle. */
  private boolean isMentionedAgain(Node node) {
    boolean apart =
        node.constructor().hasIdentity()
            || (node.cyclic != null
                ? !Types.isJdk(node.constructor().owner())
                : node.constructor().plainClass() != null && !node.constructor().isImmutable());
    Integer start =
        node.origin() != null && apart && node.size() > 0
            ? starts.putIfAbsent(node.origin(), text.length())
            : null;
    if (start != null) {
      mentions.put(text.length(), start);
      text.append('#');
    }
    return start != null;
  }

  private boolean isFull() {
    return text.length() > MAX_LENGTH;
  }

  private void value(Object value, JavaType type) {
    if (value instanceof Node node) {
      node(node, type);
    } else if (value instanceof Seq seq && type instanceof ContainerType container) {
      sequence(seq, container);
    } else if (value instanceof Long number
        && type instanceof ScalarType scalar
        && (number < scalar.min() || number > scalar.max())) {
      text.append(number);
    } else if (value instanceof Long number && isCharacter(type)) {
      text.append('\'');
      character((char) number.longValue(), '\'');
      text.append('\'');
    } else {
      object(value, type);
    }
  }

  private static boolean isCharacter(JavaType type) {
    return type instanceof ScalarType scalar && scalar.kind() == ScalarType.Kind.CHARACTER;
  }

  private void object(Object value, JavaType type) {
    try {
      Object object = ObjectRebuilder.atom(value, type);
      text.append(object instanceof Enum<?> constant ? constant.name() : String.valueOf(object));
    } catch (RuntimeException | StackOverflowError e) {
      text.append("(a ").append(type.name()).append(" whose toString fails)");
    }
  }

  /** Names would drown a tree, and say nothing new in a wrapper. */
  private void node(Node node, JavaType type) {
    if (isMentionedAgain(node)) {
      return;
    }
    Constructor constructor = node.constructor();
    boolean named = !constructor.isRecursive() && type.raw() != Optional.class && node.size() > 1;
    text.append(constructor.name());
    for (int i = 0; i < node.size() && !isFull(); i++) {
      text.append(i == 0 ? "(" : ", ");
      if (named && type.raw() != Map.Entry.class) {
        text.append(constructor.fields().get(i).name()).append('=');
      }
      value(node.field(i), constructor.fields().get(i).type());
    }
    text.append(node.size() == 0 ? "" : ")");
  }

  private void sequence(Seq seq, ContainerType type) {
    ContainerType.Kind kind = type.kind();
    String brackets =
        switch (kind) {
          case STRING -> "\"\"";
          case SET, MAP -> "{}";
          case LIST, ARRAY -> "[]";
        };
    text.append(brackets.charAt(0));
    for (int i = 0; i < seq.size() && !isFull(); i++) {
      if (kind == ContainerType.Kind.STRING && seq.get(i) instanceof Long code) {
        character((char) code.longValue(), '"');
        continue;
      }
      text.append(i == 0 ? "" : ", ");
      if (kind == ContainerType.Kind.MAP && seq.get(i) instanceof Node entry) {
        value(entry.field(0), Values.partType(entry, type.element(), 0));
        text.append('=');
        value(entry.field(1), Values.partType(entry, type.element(), 1));
      } else {
        value(seq.get(i), type.element());
      }
    }
    text.append(brackets.charAt(1));
  }

  private void character(char character, char quote) {
    int escape = "\n\t\r\\".indexOf(character);
    if (escape >= 0 || character == quote) {
      text.append('\\').append(escape >= 0 ? "ntr\\".charAt(escape) : quote);
    } else if (Character.isISOControl(character) || Character.isSurrogate(character)) {
      text.append("\\u").append(Integer.toHexString(0x10000 | character).substring(1));
    } else {
      text.append(character);
    }
  }
}
