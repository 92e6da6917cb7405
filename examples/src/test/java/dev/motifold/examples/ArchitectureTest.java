package dev.motifold.examples;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("/test-classes/"))
          .importPackages("dev.motifold");

  private static final String[] LIBRARY = {
    "dev.motifold.graph..",
    "dev.motifold.pattern..",
    "dev.motifold.query..",
    "dev.motifold.enumerator..",
    "dev.motifold.engine.."
  };

  @Test
  void dependenciesPointTowardsTheCore() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .ensureAllClassesAreContainedInArchitecture()
        .layer("core")
        .definedBy("dev.motifold.graph..", "dev.motifold.pattern..", "dev.motifold.query..")
        .layer("enumerators")
        .definedBy("dev.motifold.enumerator..")
        .layer("engine")
        .definedBy("dev.motifold.engine..")
        .layer("cli")
        .definedBy("dev.motifold.cli..")
        .layer("examples")
        .definedBy("dev.motifold.examples..")
        .whereLayer("core")
        .mayNotAccessAnyLayer()
        .whereLayer("enumerators")
        .mayOnlyAccessLayers("core")
        .whereLayer("engine")
        .mayOnlyAccessLayers("core", "enumerators")
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .check(CLASSES);
  }

  @Test
  void examplesUseOnlyTheSupportedApi() {
    noClasses()
        .that()
        .resideInAPackage("dev.motifold.examples..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.motifold..internal..")
        .check(CLASSES);
  }

  @Test
  void theLibraryNeverPrintsOrExits() {
    noClasses()
        .that()
        .resideInAnyPackage(LIBRARY)
        .should(ACCESS_STANDARD_STREAMS)
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .check(CLASSES);
  }

  @Test
  void noInternalTypeShowsInASupportedSignature() {
    List<String> leaks = new ArrayList<>();
    List<JavaClass> supported = CLASSES.stream().filter(ArchitectureTest::isSupported).toList();
    for (JavaClass type : supported) {
      Stream.concat(type.getSuperclass().stream(), type.getInterfaces().stream())
          .filter(parent -> anyInternal(parent.getAllInvolvedRawTypes()))
          .forEach(parent -> leaks.add(type.getName() + " extends " + parent.getName()));
      for (JavaMember member : type.getMembers()) {
        if (isVisible(member.getModifiers()) && anyInternal(member.getAllInvolvedRawTypes())) {
          leaks.add(member.getFullName());
        }
      }
    }
    assertThat(supported).isNotEmpty();
    assertThat(leaks).isEmpty();
  }

  @Test
  void everyPackageIsNullMarked() {
    Set<String> unmarked = new TreeSet<>();
    for (JavaClass type : CLASSES) {
      if (!type.getPackage().isAnnotatedWith(NullMarked.class)) {
        unmarked.add(type.getPackageName());
      }
    }
    assertThat(unmarked).isEmpty();
  }

  private static boolean isSupported(JavaClass type) {
    return !anyInternal(Set.of(type))
        && isVisible(type.getModifiers())
        && type.getEnclosingClass().map(ArchitectureTest::isSupported).orElse(true);
  }

  private static boolean isVisible(Set<JavaModifier> modifiers) {
    return modifiers.contains(JavaModifier.PUBLIC) || modifiers.contains(JavaModifier.PROTECTED);
  }

  private static boolean anyInternal(Set<JavaClass> types) {
    return types.stream().anyMatch(type -> type.getPackageName().contains(".internal"));
  }
}
