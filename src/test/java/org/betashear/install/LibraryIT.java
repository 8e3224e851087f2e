package org.betashear.install;

import static org.assertj.core.api.Assertions.assertThat;
import static org.betashear.install.Sandbox.PROJECT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.betashear.cli.Cli;
import org.betashear.study.Version;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** What {@code mvn install} gives to other projects. */
class LibraryIT {
  private static final String NAME = "betashear-" + Version.current();

  private static List<String> filesOf(String ending) throws IOException {
    try (ZipFile zip = new ZipFile(PROJECT.resolve("target/" + NAME + ending).toFile())) {
      return zip.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName).toList();
    }
  }

  @Test
  void theLibraryHoldsOnlyItsOwnClassesAndDocumentsOnlyItsApi() throws IOException {
    assertThat(filesOf(".jar"))
        .contains("org/betashear/Study.class")
        .allMatch(name -> name.matches("(org/betashear|META-INF)/.*"));
    assertThat(filesOf("-sources.jar")).contains("org/betashear/Study.java");
    assertThat(filesOf("-javadoc.jar"))
        .contains("org/betashear/Study.html")
        .noneMatch(name -> name.startsWith("org/betashear/kernel/"));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aSeparateMavenProjectUsesIt() throws Exception {
    Path repository = Sandbox.folder(".m2/repository/org/betashear/betashear/" + Version.current());
    Files.copy(PROJECT.resolve("target/" + NAME + ".jar"), repository.resolve(NAME + ".jar"));
    Files.copy(PROJECT.resolve("pom.xml"), repository.resolve(NAME + ".pom"));
    Path project =
        Sandbox.copyTo(Sandbox.HOME, "src/it/library-user/pom.xml", "src/it/library-user/src")
            .resolve("src/it/library-user");
    ProcessBuilder maven =
        Sandbox.process(
            project, "mvn", "-B", "-ntp", "-Dbetashear.version=" + Version.current(), "test");
    maven.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1");
    Cli built = Sandbox.succeeded(Sandbox.run(maven));
    assertThat(built.out()).contains("Tests run: 4, Failures: 0, Errors: 0, Skipped: 0");
  }
}
