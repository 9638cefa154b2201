package org.sepaut.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sepaut.construct.Construction;
import org.sepaut.construct.Kind;
import org.sepaut.construct.Update;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.sepaut");

  @Test
  void modulesDependOnlyDownwards() {
    noClasses()
        .that()
        .resideInAnyPackage("org.sepaut.construct", "org.sepaut.text")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.sepaut.export", "org.sepaut.verify", "org.sepaut.cli")
        .check(CLASSES);
    noClasses()
        .that()
        .resideInAPackage("org.sepaut.export")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.sepaut.verify", "org.sepaut.cli")
        .check(CLASSES);
    noClasses()
        .that()
        .resideInAPackage("org.sepaut.verify")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.sepaut.export", "org.sepaut.cli")
        .check(CLASSES);
  }

  @Test
  void theChecksKnowNothingOfTheConstructions() {
    noClasses()
        .that()
        .resideInAPackage("org.sepaut.verify")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Construction.class, Kind.class, Update.class)
        .check(CLASSES);
  }

  @Test
  void theLibrariesNeitherPrintNorExit() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.sepaut.cli")
        .should(GeneralCodingRules.ACCESS_STANDARD_STREAMS)
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .check(CLASSES);
  }

  /** What is public must be kept working, so making a class public takes a line in the manual. */
  @Test
  void everyPublicClassIsInTheManual() throws IOException {
    String manual = Files.readString(Call.ROOT.resolve("docs/library.md"));
    assertEquals(
        List.of("Main"),
        CLASSES.stream()
            .filter(
                type -> type.isTopLevelClass() && type.getModifiers().contains(JavaModifier.PUBLIC))
            .map(type -> type.getSimpleName())
            .filter(name -> !manual.contains("`" + name + "`"))
            .toList());
  }
}
