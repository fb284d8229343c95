package io.pilebook.methods;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.pilebook.calc.Calculation;
import io.pilebook.calc.Check;
import io.pilebook.calc.NotChecked;
import io.pilebook.model.Design;
import io.pilebook.model.Pile;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Holds the order of the rooms inside {@code methods}, and the ways that results may not travel.
 */
class RoomsTest {
  private static final String METHODS = "io.pilebook.methods.";
  private static final JavaClasses MAIN =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("/test"))
          .importPackages("io.pilebook");
  private static final List<String> ROOMS =
      List.of(
          "numerics",
          "steps",
          "catalogue",
          "contact",
          "materials",
          "codes",
          "basis",
          "loadtest",
          "piles",
          "analyses",
          "conditions");

  @Test
  void aRoomUsesOnlyThoseBeforeIt() {
    assertThat(
            MAIN.stream()
                .map(JavaClass::getPackageName)
                .filter(name -> name.startsWith(METHODS))
                .map(name -> name.split("\\.")[3])
                .distinct())
        .containsExactlyInAnyOrderElementsOf(ROOMS);
    for (int i = 0; i < ROOMS.size(); i++) {
      String[] later =
          Stream.concat(
                  ROOMS.stream().skip(i + 1L).map(room -> METHODS + room + ".."),
                  Stream.of("io.pilebook.methods"))
              .toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage(METHODS + ROOMS.get(i) + "..")
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(later)
          .check(MAIN);
    }
  }

  @Test
  void analysesHaveNoCyclesAndPileTypesKnowNothingOfEachOther() {
    slices().matching(METHODS + "analyses.(*)..").should().beFreeOfCycles().check(MAIN);
    slices().matching(METHODS + "piles.(*)..").should().notDependOnEachOther().check(MAIN);
  }

  @Test
  void onlyPilePackagesNameAType() {
    assertThat(
            accesses()
                .filter(
                    access ->
                        access.getTargetOwner().isEquivalentTo(Pile.Type.class)
                            && access.getName().matches("[A-Z]+"))
                .map(access -> access.getOriginOwner().getName().replaceFirst("\\$.*", ""))
                .distinct())
        .isNotEmpty()
        .allMatch(name -> name.startsWith(METHODS + "piles.") || name.equals(Pile.class.getName()));
    noClasses()
        .that()
        .resideOutsideOfPackages(METHODS + "piles.*..", "io.pilebook.methods")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(METHODS + "piles.*..")
        .check(MAIN);
  }

  @Test
  void onlyTheBasisAsksWhichBasisADesignHas() {
    noClasses()
        .that()
        .resideInAPackage("io.pilebook.methods..")
        .and()
        .resideOutsideOfPackage(METHODS + "basis")
        .should()
        .callMethod(Design.class, "basis")
        .check(MAIN);
  }

  @Test
  void noAnalysisLooksAResultUpByItsId() {
    noClasses()
        .that()
        .resideInAnyPackage(
            METHODS + "analyses..",
            METHODS + "piles..",
            METHODS + "basis",
            METHODS + "codes..",
            METHODS + "loadtest")
        .should()
        .callMethod(Check.class, "id")
        .orShould()
        .callMethod(NotChecked.class, "id")
        .orShould()
        .callMethod(Calculation.class, "values")
        .orShould()
        .callMethod(Calculation.class, "notChecked")
        .check(MAIN);
  }

  private static Stream<JavaAccess<?>> accesses() {
    return MAIN.stream().flatMap(type -> type.getAccessesFromSelf().stream());
  }
}
