package io.jqwiktarget.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.lang.ConditionEvents;
import com.tngtech.archunit.lang.SimpleConditionEvent;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** The rules of docs/architecture.md, for an engine under any root package. */
enum Rule {
  DATA_FLOWS_ONE_WAY {
    @Override
    ArchRule under(String root) {
      return classes().should(avoid("later stages", type -> laterStages(root, type)));
    }
  },
  PACKAGES_HAVE_NO_CYCLES {
    @Override
    ArchRule under(String root) {
      return slices().matching(root + ".(**)").should().beFreeOfCycles();
    }
  },
  ONLY_THE_SOLVER_KNOWS_Z3 {
    @Override
    ArchRule under(String root) {
      return noClasses()
          .that()
          .resideOutsideOfPackage(root + ".internal.solver")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage("com.microsoft.z3..", "tools.aqua..");
    }
  },
  ONLY_ITS_OWN_PACKAGE_KNOWS_BEAN_VALIDATION {
    @Override
    ArchRule under(String root) {
      return noClasses()
          .that()
          .resideOutsideOfPackage(root + ".internal.validation..")
          .should()
          .dependOnClassesThat()
          .resideInAPackage("jakarta.validation..");
    }
  },
  THE_CHECKER_NEEDS_NO_GENERATOR {
    @Override
    ArchRule under(String root) {
      return noClasses()
          .that()
          .resideInAPackage(root + ".internal.check..")
          .should()
          .transitivelyDependOnClassesThat()
          .resideInAnyPackage(packages(root, GENERATOR));
    }
  },
  THE_GENERATOR_NEEDS_NO_CHECKER {
    @Override
    ArchRule under(String root) {
      return noClasses()
          .that()
          .resideInAnyPackage(packages(root, GENERATOR))
          .should()
          .dependOnClassesThat()
          .resideInAPackage(root + ".internal.check..");
    }
  },
  THE_MEANINGS_OF_A_FUNCTION_SHARE_NO_CODE {
    @Override
    ArchRule under(String root) {
      return classes()
          .that()
          .resideInAPackage(root + ".internal.builtin..")
          .should(avoid("code that serves both meanings", type -> sharedByMeanings(root, type)));
    }
  },
  THE_ENGINE_KNOWS_NO_TEST_FRAMEWORK {
    @Override
    ArchRule under(String root) {
      return classes()
          .should()
          .onlyDependOnClassesThat()
          .resideInAnyPackage(
              root + "..",
              "java..",
              "org.jspecify..",
              "org.eclipse.collections..",
              "org.objectweb.asm..",
              "jakarta.validation..",
              "com.microsoft.z3..");
    }
  },
  THE_API_SHOWS_ONLY_ITSELF_AND_THE_JDK {
    @Override
    ArchRule under(String root) {
      return classes().should(avoid("hidden types in the API", type -> leaks(root, type)));
    }
  };

  private static final List<String> FRONT =
      List.of(
          "spec", "adapter", "report", "spi", "digraph", "source", "syntax", "model", "typed",
          "value", "typing", "link", "check");
  private static final List<String> GENERATOR =
      List.of(
          "term",
          "regex",
          "solver",
          "scope",
          "symbolic",
          "shape",
          "walk",
          "decode",
          "search",
          "sample");

  /** Each stage may use those before it. The last, with no name, is the root package. */
  private static final List<String> STAGES =
      Stream.of(
              FRONT,
              GENERATOR,
              List.of("builtin", "validation", "run", "graph", "gaps", "loop", "contract", ""))
          .flatMap(List::stream)
          .toList();

  abstract ArchRule under(String root);

  private static String[] packages(String root, List<String> stages) {
    return stages.stream().map(stage -> root + ".internal." + stage + "..").toArray(String[]::new);
  }

  private static Stream<String> laterStages(String root, JavaClass type) {
    int stage = stage(root, type);
    if (stage < 0) {
      return Stream.of(type.getPackageName() + " has no place in the order of stages");
    }
    return type.getDirectDependenciesFromSelf().stream()
        .filter(use -> use.getTargetClass().getPackageName().startsWith(root))
        .filter(use -> stage(root, use.getTargetClass()) > stage)
        .map(use -> use.getDescription());
  }

  /** A function's concrete meaning may use no stage of the generator, and the reverse. */
  private static Stream<String> sharedByMeanings(String root, JavaClass type) {
    Set<JavaAccess<?>> concrete = accessesFrom(root, type, "concrete");
    Set<JavaAccess<?>> symbolic = accessesFrom(root, type, "symbolic");
    return Stream.of(
            concrete.stream()
                .filter(use -> GENERATOR.contains(stageName(root, use.getTargetOwner()))),
            symbolic.stream().filter(use -> stageName(root, use.getTargetOwner()).equals("check")),
            concrete.stream().filter(symbolic::contains))
        .flatMap(uses -> uses)
        .map(JavaAccess::getDescription);
  }

  /** All that a method does, itself or through others among the built-in functions. */
  private static Set<JavaAccess<?>> accessesFrom(String root, JavaClass type, String method) {
    Set<JavaAccess<?>> found = new HashSet<>();
    Deque<JavaMember> open = new ArrayDeque<>();
    type.getMethods().stream().filter(each -> each.getName().equals(method)).forEach(open::add);
    while (!open.isEmpty()) {
      if (open.remove() instanceof JavaCodeUnit code) {
        for (JavaAccess<?> use : code.getAccessesFromSelf()) {
          if (found.add(use) && stageName(root, use.getTargetOwner()).equals("builtin")) {
            use.getTarget().resolveMember().ifPresent(open::add);
          }
        }
      }
    }
    return found;
  }

  private static int stage(String root, JavaClass type) {
    return STAGES.indexOf(stageName(root, type));
  }

  private static String stageName(String root, JavaClass type) {
    String name = type.getPackageName();
    return name.startsWith(root)
        ? name.substring(root.length()).replaceFirst("^(\\.internal)?\\.", "").split("\\.")[0]
        : name;
  }

  private static Stream<String> leaks(String root, JavaClass type) {
    if (!isApi(root, type)) {
      return Stream.empty();
    }
    List<JavaType> declared = new ArrayList<>(type.getInterfaces());
    declared.addAll(type.getTypeParameters());
    type.getSuperclass().ifPresent(declared::add);
    return Stream.concat(
            declared.stream().flatMap(part -> part.getAllInvolvedRawTypes().stream()),
            type.getMembers().stream()
                .filter(Rule::isVisible)
                .flatMap(member -> member.getAllInvolvedRawTypes().stream()))
        .map(JavaClass::getBaseComponentType)
        .filter(shown -> !shown.getPackageName().startsWith("java.") && !isApi(root, shown))
        .map(shown -> type.getName() + " shows " + shown.getName());
  }

  private static boolean isApi(String root, JavaClass type) {
    return type.getPackageName().startsWith(root)
        && !type.getPackageName().startsWith(root + ".internal")
        && isVisible(type)
        && type.getEnclosingClass().map(outer -> isApi(root, outer)).orElse(true);
  }

  private static boolean isVisible(HasModifiers element) {
    return element.getModifiers().contains(JavaModifier.PUBLIC)
        || element.getModifiers().contains(JavaModifier.PROTECTED);
  }

  private static ArchCondition<JavaClass> avoid(
      String what, Function<JavaClass, Stream<String>> violations) {
    return new ArchCondition<>("avoid " + what) {
      @Override
      public void check(JavaClass type, ConditionEvents events) {
        violations
            .apply(type)
            .forEach(text -> events.add(SimpleConditionEvent.violated(type, text)));
      }
    };
  }
}
