package io.jqwiktarget.engine;

import io.jqwiktarget.engine.internal.contract.Contracts;
import io.jqwiktarget.engine.internal.source.Wording;
import io.jqwiktarget.engine.internal.typing.SignatureHeading;
import io.jqwiktarget.engine.spec.SpecText;
import io.jqwiktarget.engine.spec.TargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Pairs signatures with the methods of the classes under test. */
final class SignatureMatcher {
  private final Settings settings;
  private final Map<Class<?>, List<Method>> members = new LinkedHashMap<>();
  private final List<String> ownerNames;

  SignatureMatcher(Settings settings, List<Class<?>> owners) {
    this.settings = settings;
    this.ownerNames = owners.stream().map(Class::getSimpleName).toList();
    owners.forEach(owner -> members.put(owner, ClassMethods.of(owner)));
  }

  /** The tests of every signature, or of those with one name. There is at least one. */
  List<MethodTest> match(@Nullable String only) {
    List<SignatureHeading> signatures = Contracts.signatures(settings.layers);
    List<MethodTest> tests = new ArrayList<>();
    Map<Object, SpecText> nearest = new HashMap<>();
    Map<String, Integer> uses = new HashMap<>();
    for (SignatureHeading signature : signatures) {
      if ((only != null && !only.equals(signature.name())) || !isForTheseClasses(signature)) {
        continue;
      }
      SpecText source = signature.span().source();
      for (SignedMethod signed : fitting(signature)) {
        // A later spec's signature for a method shadows an earlier spec's.
        if (nearest.computeIfAbsent(List.of(signed.owner(), signed.method()), k -> source)
            == source) {
          String name = name(signed);
          int count = uses.merge(name, 1, Integer::sum);
          tests.add(new MethodTest(count == 1 ? name : name + " #" + count, signed, settings));
        }
      }
    }
    if (tests.isEmpty()) {
      List<String> names = signatures.stream().map(SignatureHeading::name).toList();
      throw new TargetException(
          "The specs have no signature for %s%s, so nothing would be tested.%s Add one, such as %s."
              .formatted(
                  only == null ? "" : "`" + only + "` in ",
                  Wording.list(ownerNames),
                  only == null ? "" : Wording.suggestion(only, names),
                  "`signature " + (only == null ? "abs" : only) + "(x: int): Nat`"));
    }
    return tests;
  }

  private String name(SignedMethod signed) {
    Method method = signed.method();
    boolean overloaded =
        members.getOrDefault(signed.owner(), List.of()).stream()
            .anyMatch(other -> other != method && other.getName().equals(method.getName()));
    String name = signed.owner().getSimpleName() + "." + method.getName();
    return overloaded ? name + ClassMethods.parameters(method) : name;
  }

  /** Another class's signature is skipped, but a misspelt class must not hide one of these. */
  private boolean isForTheseClasses(SignatureHeading signature) {
    String owner = signature.owner();
    if (owner == null || ownerNames.contains(owner)) {
      return true;
    }
    String suggestion = Wording.suggestion(owner, ownerNames);
    if (!suggestion.isEmpty() && members.keySet().stream().noneMatch(c -> isBeside(owner, c))) {
      throw signature.span().error("No class under test is named `" + owner + "`." + suggestion);
    }
    return false;
  }

  private static boolean isBeside(String simpleName, Class<?> type) {
    String name = type.getName();
    String prefix = name.substring(0, name.length() - type.getSimpleName().length());
    return type.getResource("/" + prefix.replace('.', '/') + simpleName + ".class") != null;
  }

  private List<SignedMethod> fitting(SignatureHeading signature) {
    List<SignedMethod> named = new ArrayList<>();
    List<String> names = new ArrayList<>();
    members.forEach(
        (owner, methods) -> {
          if (signature.owner() == null || owner.getSimpleName().equals(signature.owner())) {
            for (Method method : methods) {
              names.add(method.getName());
              if (method.getName().equals(signature.name())) {
                named.add(new SignedMethod(owner, method, signature));
              }
            }
          }
        });
    if (named.isEmpty()) {
      String owners = signature.owner() != null ? signature.owner() : Wording.list(ownerNames);
      String suggestion = Wording.suggestion(signature.name(), names);
      throw signature
          .span()
          .error(
              "There is no method `%s` in %s.%s"
                  .formatted(
                      signature.name(),
                      owners,
                      suggestion.isEmpty()
                          ? " If it is another class's, write that class's name and a dot before it."
                          : suggestion));
    }
    List<SignedMethod> sized =
        named.stream()
            .filter(m -> ClassMethods.arity(m.method()) == signature.parameterCount())
            .toList();
    if (sized.isEmpty()) {
      throw wrongArity(signature, named);
    }
    return sized.size() == 1 ? sized : overloads(signature, sized);
  }

  private static TargetException wrongArity(SignatureHeading signature, List<SignedMethod> named) {
    List<String> needs = new ArrayList<>();
    for (SignedMethod signed : named) {
      Method method = signed.method();
      String receiver = ClassMethods.isStatic(method) ? "" : ", of which the first is its receiver";
      needs.add(ClassMethods.describe(method) + " needs " + ClassMethods.arity(method) + receiver);
    }
    String has = Wording.count(signature.parameterCount(), "parameter");
    return signature
        .span()
        .error("This signature has " + has + ", but " + Wording.list(needs) + ".");
  }

  /**
   * Those that the types fit, and among them those whose parameters have the same names, if any.
   */
  private List<SignedMethod> overloads(SignatureHeading signature, List<SignedMethod> candidates) {
    List<SignedMethod> typed = new ArrayList<>();
    StringBuilder reasons = new StringBuilder();
    for (SignedMethod candidate : candidates) {
      try {
        candidate.compile(settings);
        typed.add(candidate);
      } catch (TargetException e) {
        reasons.append("\n\nNot ").append(ClassMethods.describe(candidate.method())).append(": ");
        reasons.append(e.getMessage());
      }
    }
    if (typed.isEmpty()) {
      throw signature.span().error("This signature fits no method of that name." + reasons);
    }
    List<SignedMethod> sameNames = typed.stream().filter(SignatureMatcher::hasSameNames).toList();
    return sameNames.isEmpty() ? typed : sameNames;
  }

  private static boolean hasSameNames(SignedMethod signed) {
    List<String> written = signed.signature().parameterNames();
    return Arrays.stream(signed.method().getParameters())
        .map(Parameter::getName)
        .toList()
        .equals(written.subList(ClassMethods.isStatic(signed.method()) ? 0 : 1, written.size()));
  }
}
