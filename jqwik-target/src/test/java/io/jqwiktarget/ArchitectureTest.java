package io.jqwiktarget;

import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.HasAnnotations;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.junit.jupiter.api.Test;

/** Names the places to look at when jqwik is upgraded. Each list is exact, so none goes stale. */
class ArchitectureTest {
  private static final JavaClasses EXTENSION =
      new ClassFileImporter()
          .importUrl(Refined.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void oneClassCallsJqwiksEngine() {
    assertThat(EXTENSION.stream().filter(type -> uses(type).anyMatch(in("net.jqwik.engine"))))
        .extracting(ArchitectureTest::file)
        .containsOnly("JqwikEngine");
  }

  @Test
  void whatJqwikMarksInternalIsUsedOnlyInTheseNamedPlaces() {
    assertThat(EXTENSION.stream().flatMap(ArchitectureTest::internalUses).distinct().sorted())
        .containsExactly(
            "Arbitrary.asGeneric in ArbitraryFiller",
            "Arbitrary.asGeneric in OrdinaryParameters",
            "Arbitrary.exhaustive in ListedValues",
            "Arbitrary.generator in OrdinaryDraws",
            "DomainContext.global in ArbitraryFiller",
            "DomainContext.global in UserProviders",
            "EdgeCases.fromSupplier in TypeArbitrary",
            "EdgeCases.none in ClaimedSupplier",
            "EdgeCases.none in TypeArbitrary",
            "EdgeCasesMode.activated in OrdinaryDraws",
            "EdgeCasesMode.generateFirst in OrdinaryDraws",
            "ExhaustiveGenerator in ListedValues",
            "ExhaustiveGenerator in TypeArbitrary",
            "NONE in ParameterRole",
            "Shrinkable.shrink in ParameterGenerators",
            "Shrinkable.supplyUnshrinkable in OrdinaryParameters",
            "ShrinkingDistance.append in ParameterGenerators",
            "ShrinkingDistance.plus in ParameterGenerators",
            "TypeUsage.getAnnotatedType in DeclaredType");
  }

  @Test
  void theEngineIsUsedThroughItsPublicPackagesAlone() {
    assertThat(EXTENSION.stream().flatMap(ArchitectureTest::uses).map(JavaClass::getName))
        .anyMatch(name -> name.startsWith("io.jqwiktarget.engine.spi."))
        .noneMatch(name -> name.startsWith("io.jqwiktarget.engine.internal."));
  }

  @Test
  void noTwoClassesOfTheLibraryShareAName() {
    JavaClasses both =
        new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("/shaded/"))
            .importPackages("io.jqwiktarget");

    assertThat(both.stream().filter(JavaClass::isTopLevelClass).map(JavaClass::getSimpleName))
        .filteredOn(name -> !name.equals("package-info"))
        .contains("Refined", "Target")
        .doesNotHaveDuplicates();
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("io.(**)").should().beFreeOfCycles().check(EXTENSION);
  }

  @Test
  void theApiShowsNoInternalType() {
    List<String> shown =
        EXTENSION.stream()
            .filter(in("io.jqwiktarget.internal").negate())
            .flatMap(type -> type.getMembers().stream())
            .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
            .flatMap(member -> member.getAllInvolvedRawTypes().stream())
            .map(JavaClass::getName)
            .toList();

    assertThat(shown).isNotEmpty().noneMatch(name -> name.contains(".internal."));
  }

  private static Stream<String> internalUses(JavaClass type) {
    Stream<String> types =
        uses(type).filter(ArchitectureTest::isInternal).map(JavaClass::getSimpleName);
    Stream<String> members =
        type.getAccessesFromSelf().stream()
            .flatMap(access -> access.getTarget().resolveMember().stream())
            .filter(ArchitectureTest::isInternal)
            .map(member -> member.getOwner().getSimpleName() + "." + member.getName());
    return Stream.concat(types, members).map(used -> used + " in " + file(type));
  }

  private static boolean isInternal(HasAnnotations<?> element) {
    return element
        .tryGetAnnotationOfType(API.class)
        .filter(api -> api.status() == API.Status.INTERNAL)
        .isPresent();
  }

  private static Stream<JavaClass> uses(JavaClass type) {
    return type.getDirectDependenciesFromSelf().stream().map(use -> use.getTargetClass());
  }

  private static Predicate<JavaClass> in(String prefix) {
    return type -> type.getPackageName().startsWith(prefix);
  }

  private static String file(JavaClass type) {
    return type.getName().replaceAll(".*\\.|\\$.*", "");
  }
}
