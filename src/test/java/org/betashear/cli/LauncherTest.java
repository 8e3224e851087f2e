package org.betashear.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The launcher script's own logic, with scripts standing in for java and mvn. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  @TempDir private Path folder;
  private Path home;

  private record Outcome(int status, List<String> out, String err) {}

  @BeforeEach
  void layOutACheckoutBehindALink() throws IOException {
    home = folder.toRealPath().resolve("my checkout");
    script(home.resolve("betashear"), Files.readString(Path.of("betashear")));
    Files.createDirectories(home.resolve("src/main"));
    Files.createFile(home.resolve("pom.xml"));
    script(folder.resolve("jdk/bin/java"), "#!/bin/sh\nprintf '%s\\n' \"$@\"\n");
    maven("echo building; echo >>builds; sleep 0.2; touch target/betashear.jar");
    Files.createSymbolicLink(folder.resolve("bin/link"), Path.of("../my checkout/betashear"));
  }

  private static void script(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
  }

  private void maven(String body) throws IOException {
    script(folder.resolve("bin/mvn"), "#!/bin/sh\n" + body + "\n");
  }

  private Process start() throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(folder.resolve("bin/link").toString(), "run", "a b*.yaml");
    builder.environment().put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
    builder.environment().put("JAVA_HOME", folder.resolve("jdk").toString());
    builder.environment().put("XDG_CACHE_HOME", folder.resolve("cache").toString());
    builder.environment().put("BETASHEAR_OPTS", "-Xmx1g -XX:+UseG1GC");
    return builder.start();
  }

  private static Outcome finish(Process process) throws Exception {
    List<String> out = new String(process.getInputStream().readAllBytes(), UTF_8).lines().toList();
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Outcome(process.waitFor(), out, err);
  }

  private int builds() throws IOException {
    return Files.readAllLines(home.resolve("builds")).size();
  }

  @Test
  void buildsOnceForTwoStartsAndAgainAfterAChange() throws Exception {
    for (Process process : List.of(start(), start())) {
      assertThat(finish(process).out())
          .endsWith(
              "-Xmx1g", "-XX:+UseG1GC", "-jar", home + "/target/betashear.jar", "run", "a b*.yaml")
          .doesNotContain("building", "-XX:+UseSerialGC");
    }
    assertThat(builds()).isEqualTo(1);
    Files.setLastModifiedTime(home.resolve("target/betashear.jar"), FileTime.fromMillis(0));
    assertThat(finish(start()).err()).contains("building");
    assertThat(builds()).isEqualTo(2);
  }

  @Test
  void aFailedOrKilledBuildIsNeverRun() throws Exception {
    maven("touch target/betashear.jar; exit 1");
    assertThat(finish(start())).matches(failed -> failed.status() == 1 && failed.out().isEmpty());
    assertThat(home.resolve("target/betashear.jar")).doesNotExist();

    Process dead = new ProcessBuilder("true").start();
    dead.waitFor();
    Files.createSymbolicLink(home.resolve("target/build-lock"), Path.of(Long.toString(dead.pid())));
    Files.createFile(home.resolve("target/betashear.jar"));
    maven("echo >>builds; touch target/betashear.jar");
    assertThat(finish(start()).status()).isZero();
    assertThat(builds()).isEqualTo(1);
  }

  @Test
  void anInstalledCopyBuildsNothing() throws Exception {
    script(home.resolve("lib/betashear.jar"), "");
    Outcome outcome = finish(start());
    assertThat(outcome.out()).contains(home + "/lib/betashear.jar");
    assertThat(outcome.err()).isEmpty();
    assertThat(home.resolve("target")).doesNotExist();
  }

  @Test
  void aShimThatChangesItsJdkGetsANewArchiveAndANewCheck() throws Exception {
    script(home.resolve("lib/betashear.jar"), "");
    Path chosen = folder.resolve("chosen");
    script(
        folder.resolve("jdk/bin/java"),
        "#!/bin/sh\n[ \"$1\" != -version ] || cat '" + chosen + "' >&2\n");
    for (String version : List.of("17.0.1", "21.0.2", "17.0.1")) {
      Files.writeString(chosen, "openjdk version \"" + version + "\"");
      assertThat(finish(start()).status()).isZero();
    }
    assertThat(folder.resolve("cache/betashear").toFile().list()).hasSize(2);
    Files.writeString(chosen, "openjdk version \"11.0.2\"");
    assertThat(finish(start()).err()).contains("older than Java 17");
  }

  @Test
  void anOldJavaIsNamed() throws Exception {
    script(folder.resolve("jdk/bin/java"), "#!/bin/sh\necho 'openjdk version \"11.0.2\"' >&2\n");
    assertThat(finish(start()).err()).contains("older than Java 17");
  }
}
