package io.pilebook;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the one way through: input, model, methods, record, report, site. */
class ArchitectureTest {
  private static final JavaClasses MAIN =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.contains("/test/"))
          .importPackages("io.pilebook");

  private static final List<String> PACKAGES =
      List.of(
          "units",
          "text",
          "calc",
          "model",
          "methods",
          "studies",
          "input",
          "drawing",
          "prose",
          "report",
          "files",
          "project",
          "results",
          "verification",
          "history",
          "diff",
          "site",
          "serve",
          "editor",
          "api",
          "cli");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      units   | ''
      text    | units
      calc    | units text
      model   | units text
      methods | units text calc model
      studies | units text calc model methods
      input   | units text model files
      drawing | units text calc
      prose   | units text calc model drawing
      report  | units text calc model drawing prose files
      project | units text calc model methods studies input prose files
      files   | ''
      results | units text calc model studies input files project
      history | text input report files project
      diff    | units text calc model studies input report files project results history
      verification | units text calc model methods input project
      site    | units text calc model methods studies input drawing prose report files project results history diff verification
      serve   | units text input files project results history site
      editor  | units text calc model methods studies input drawing files project results site
      api     | units text calc studies input files project results site
      """)
  void aPackageUsesOnlyThoseBeforeIt(String name, String allowed) {
    List<String> mayUse = List.of((allowed + " " + name).split(" "));
    String[] forbidden =
        PACKAGES.stream()
            .filter(other -> !mayUse.contains(other))
            .map(other -> "io.pilebook." + other + "..")
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage("io.pilebook." + name + "..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(forbidden)
        .check(MAIN);
  }

  @Test
  void theCacheAndTheOutputFolderAreTheBuildsOwn() {
    noClasses()
        .that()
        .resideOutsideOfPackage("io.pilebook.site..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("io.pilebook.site.cache..", "io.pilebook.site.output..")
        .check(MAIN);
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(
            MAIN.stream()
                .filter(type -> type.isTopLevelClass() && !type.getName().endsWith("package-info"))
                .map(type -> type.getSimpleName()))
        .doesNotHaveDuplicates();
  }

  @Test
  void everyPackageHasItsPlace() {
    assertThat(MAIN.stream().map(type -> type.getPackageName().split("\\.")[2]).distinct())
        .isSubsetOf(PACKAGES);
  }

  @Test
  void methodsHaveNoCyclesAmongThem() {
    slices().matching("io.pilebook.methods.(*)..").should().beFreeOfCycles().check(MAIN);
  }

  @Test
  void methodsTouchNoFilesAndPutNothingIntoWords() {
    noClasses()
        .that()
        .resideInAnyPackage("io.pilebook.methods..", "io.pilebook.studies..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "java\\.nio\\.file\\..*|java\\.net\\..*|io\\.pilebook\\.text\\.(Wording|Language)|org\\.(jsoup|thymeleaf)\\..*")
        .check(MAIN);
  }
}
