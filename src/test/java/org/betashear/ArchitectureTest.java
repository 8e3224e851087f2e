package org.betashear;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.betashear.study.result.CaseResult;
import org.betashear.study.result.DesignResult;
import org.betashear.study.result.LimitStateResult;
import org.junit.jupiter.api.Test;

/** Holds the code to docs/architecture.md. */
class ArchitectureTest {
  private static final String ROOT = "org.betashear";

  /** From the top down; "" is the Java API. */
  private static final List<List<String>> LAYERS =
      List.of(
          List.of("cli"),
          List.of("spark"),
          List.of(""),
          List.of("service"),
          List.of("report"),
          List.of("study", "fitting"),
          List.of("search", "validation"),
          List.of("reliability"),
          List.of("statistics", "table", "beam"),
          List.of("model"),
          List.of("probability", "formula", "regression"),
          List.of("kernel", "units"),
          List.of("input"));

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importUrl(Study.class.getProtectionDomain().getCodeSource().getLocation());

  private static String top(JavaClass type) {
    return type.getPackageName().substring(ROOT.length()).replaceFirst("^\\.(\\w+).*", "$1");
  }

  private static int depth(JavaClass type) {
    for (int i = 0; i < LAYERS.size(); i++) {
      if (LAYERS.get(i).contains(top(type))) {
        return i;
      }
    }
    throw new AssertionError(type.getPackageName() + " is in no layer");
  }

  @Test
  void aPackageUsesOnlyThoseBelowIt() {
    assertThat(
            CLASSES.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(
                    use -> {
                      JavaClass from = use.getOriginClass();
                      JavaClass to = use.getTargetClass().getBaseComponentType();
                      return to.getPackageName().startsWith(ROOT)
                          && !top(from).equals(top(to))
                          && depth(to) <= depth(from);
                    })
                .map(
                    use ->
                        use.getOriginClass().getName() + " uses " + use.getTargetClass().getName())
                .distinct())
        .isEmpty();
  }

  @Test
  void noPackageAtAnyDepthIsInACycle() {
    slices().matching("org.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void noPackageIsTooFullToTakeInAtAGlance() {
    assertThat(
            CLASSES.stream()
                .filter(JavaClass::isTopLevelClass)
                .collect(groupingBy(JavaClass::getPackageName, counting())))
        .allSatisfy((name, files) -> assertThat(files).as(name).isLessThanOrEqualTo(35));
  }

  @Test
  void noTwoFilesHaveOneName() {
    assertThat(
            CLASSES.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  /** The compiler sees to it that a new field is filled, and this that it is written. */
  @Test
  void theJsonTakesEveryFieldOfACase() {
    Set<String> taken =
        CLASSES.get(ROOT + ".report.run.ResultsJson").getMethodCallsFromSelf().stream()
            .map(call -> call.getTargetOwner().getSimpleName() + "." + call.getName())
            .collect(Collectors.toSet());
    for (Class<?> type : List.of(CaseResult.class, LimitStateResult.class, DesignResult.class)) {
      assertThat(List.of(type.getRecordComponents()))
          .map(field -> type.getSimpleName() + "." + field.getName())
          .isSubsetOf(taken);
    }
  }

  @Test
  void eachSpecialLibraryStaysInItsPackage() {
    confine("jdk.incubator.vector..", "kernel");
    confine("org.apache.spark..", "spark");
    confine("org.knowm..", "report.chart");
    confine("org.apache.poi..", "table.file");
    confine("picocli..", "cli");
  }

  @Test
  void theApiExposesNoInternalType() {
    assertThat(
            CLASSES.stream()
                .filter(type -> type.getPackageName().equals(ROOT))
                .filter(type -> java.lang.reflect.Modifier.isPublic(type.reflect().getModifiers()))
                .flatMap(type -> List.of(type.reflect().getMethods()).stream())
                .map(java.lang.reflect.Method::toGenericString))
        .isNotEmpty()
        .noneMatch(signature -> signature.matches(".*org\\.betashear\\.[a-z].*"));
  }

  private static void confine(String library, String owner) {
    noClasses()
        .that()
        .resideOutsideOfPackage(ROOT + "." + owner + "..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(CLASSES);
  }
}
