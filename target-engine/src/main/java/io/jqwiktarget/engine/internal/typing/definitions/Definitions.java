package io.jqwiktarget.engine.internal.typing.definitions;

import io.jqwiktarget.engine.internal.source.Wording;
import io.jqwiktarget.engine.internal.syntax.Definition;
import io.jqwiktarget.engine.internal.syntax.ExprSyntax;
import io.jqwiktarget.engine.internal.syntax.Identifier;
import io.jqwiktarget.engine.internal.syntax.TypeSyntax;
import io.jqwiktarget.engine.spec.SpecText;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The definitions in force: of each name, the nearest. Standard text, such as the prelude's own,
 * sees only the prelude and the built-in functions, so that shadowing cannot change what it means.
 */
public final class Definitions {
  private static final DefinitionLayer PRELUDE = new DefinitionLayer(List.of(readPrelude()));

  private final Map<String, Definition.TypeAlias> aliases = new LinkedHashMap<>();
  private final Map<String, MeasureDefinition> routines = new LinkedHashMap<>();
  private final List<Definition.MethodType> signatures = new ArrayList<>();
  private final Map<String, Usage> builtIns = new LinkedHashMap<>();

  /** Parses layers of text, nearest first. */
  public Definitions(List<List<SpecText>> layers, List<Usage> functions) {
    for (Usage function : functions) {
      builtIns.put(function.name(), function);
    }
    Set<String> signed = new HashSet<>();
    for (List<SpecText> texts : layers) {
      DefinitionLayer layer = new DefinitionLayer(texts);
      for (Definition.TypeAlias alias : layer.aliases().values()) {
        aliases.putIfAbsent(alias.name().text(), alias);
      }
      for (MeasureDefinition routine : layer.routines().values()) {
        routines.putIfAbsent(routine.name().text(), routine);
      }
      for (Definition.MethodType signature : layer.signatures()) {
        if (signed.add(signature.span().text())) {
          signatures.add(signature);
        }
      }
    }
  }

  private static SpecText readPrelude() {
    try (InputStream in = Definitions.class.getResourceAsStream("prelude.spec")) {
      byte[] text = Objects.requireNonNull(in).readAllBytes();
      return SpecText.standard("the prelude", new String(text, StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Checks all that needs no Java type, in every definition, whether it is used or not. */
  public void check() {
    NameCheck.checkAll(this);
    new AliasCycles(this).check();
    new Termination(this).check();
  }

  public Definition.@Nullable TypeAlias alias(Identifier name) {
    Definition.TypeAlias own = name.isStandard() ? null : aliases.get(name.text());
    return own != null ? own : PRELUDE.aliases().get(name.text());
  }

  public @Nullable MeasureDefinition routine(Identifier name) {
    return name.isStandard() ? null : routines.get(name.text());
  }

  public boolean isFunction(Identifier name) {
    return routine(name) != null || builtIn(name) != null;
  }

  public @Nullable Usage builtIn(Identifier name) {
    return builtIns.get(name.text());
  }

  public List<Definition.MethodType> signatures() {
    return signatures;
  }

  public List<String> aliasNames() {
    List<String> names = new ArrayList<>(aliases.keySet());
    names.addAll(PRELUDE.aliases().keySet());
    return names;
  }

  private List<String> functionNames() {
    List<String> names = new ArrayList<>(routines.keySet());
    names.addAll(builtIns.keySet());
    return names;
  }

  Collection<Definition.TypeAlias> ownAliases() {
    return aliases.values();
  }

  Collection<MeasureDefinition> ownRoutines() {
    return routines.values();
  }

  /** Throws unless a measure, a predicate or a built-in function takes this call. */
  public void checkCall(ExprSyntax.Call call) {
    Identifier name = call.function();
    int given = call.arguments().size();
    MeasureDefinition routine = routine(name);
    Usage builtIn = builtIn(name);
    if ((routine != null && routine.arity() == given)
        || (builtIn != null && builtIn.takes(given))) {
      return;
    }
    String usage;
    if (routine != null) {
      usage = Wording.count(routine.arity(), "argument");
    } else if (builtIn != null) {
      usage = builtIn.describe();
    } else {
      throw name.span().error("Unknown function " + name + "." + adviceOnFunction(name));
    }
    throw call.span().error(name + " takes " + usage + ", but is given " + given + ".");
  }

  private String adviceOnFunction(Identifier name) {
    if (alias(name) != null) {
      return " It is a type. To add to it, write {v: " + name.text() + " | ...}.";
    }
    Map<String, String> otherWords =
        new TreeMap<>(
            Map.of(
                "size", "len",
                "length", "len",
                "forall", "all",
                "every", "all",
                "exists", "any",
                "contains", "member",
                "unique", "distinct"));
    List<String> candidates = functionNames();
    candidates.addAll(otherWords.keySet());
    String meant =
        otherWords.containsKey(name.text())
            ? name.text()
            : Wording.closest(name.text(), candidates);
    return meant != null
        ? " Did you mean `"
            + (functionNames().contains(meant) ? meant : otherWords.get(meant))
            + "`?"
        : " Define it as a measure or a predicate, in @Specs or a .spec file. To call a static Java method, put its class before it.";
  }

  /** What to say of aliases that form a cycle, given as "A -> B -> A". */
  public static String cycle(String path) {
    return "These aliases form a cycle: "
        + path
        + ". An alias may come back to itself only in a constructor's field or a container's"
        + " elements, as in `type L = Nil | Cons(h, t: L)`.";
  }

  /** Throws unless the use gives all or none of the type arguments, and every other argument. */
  public static void checkUse(TypeSyntax.Named use, Definition.TypeAlias alias) {
    int types = use.typeArguments().size();
    String wanted;
    int given;
    if (types != 0 && types != alias.typeParameters().size()) {
      wanted = Wording.count(alias.typeParameters().size(), "type argument") + " in <>";
      given = types;
    } else if (use.arguments().size() != alias.parameters().size()) {
      wanted = Wording.count(alias.parameters().size(), "argument") + " in ()";
      given = use.arguments().size();
    } else {
      return;
    }
    throw use.span()
        .error(
            alias.name()
                + " takes "
                + wanted
                + ", but is given "
                + given
                + ". It is defined as "
                + alias.span().quote()
                + ".");
  }
}
