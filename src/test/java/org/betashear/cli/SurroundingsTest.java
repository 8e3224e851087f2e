package org.betashear.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.betashear.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A small heap, the C locale, a cluster's driver and a host program, each in a JVM of its own. */
class SurroundingsTest {
  private static final String STUDY =
      "variables: {R: {distribution: normal, mean: 5, sd: 1}}\nlimit_state: R - 2\nmethod: form\n";
  private static final String MAIN = Main.class.getName();

  @TempDir private Path folder;

  /** A program that uses the Java API. */
  static final class Host {
    public static void main(String[] unused) {
      Study.parse(STUDY).run().save(Path.of("out"));
      System.out.print(System.getProperty("java.awt.headless"));
    }
  }

  private Cli run(Map<String, String> environment, List<String> command) throws Exception {
    try (JarRun run = new JarRun(folder, environment, command)) {
      return run.finish();
    }
  }

  private Cli java(String... words) throws Exception {
    List<String> command = new ArrayList<>(List.of(JarRun.JAVA, "-XX:TieredStopAtLevel=1"));
    command.addAll(List.of(words));
    return run(Map.of("CLASSPATH", System.getProperty("java.class.path")), command);
  }

  /** The shell makes the letters, so that this JVM's own locale does not matter. */
  private Cli inTheCLocale(String script) throws Exception {
    return run(
        Map.of("CLASSPATH", System.getProperty("java.class.path"), "LC_ALL", "C"),
        List.of("sh", "-c", "ae=$(printf '\\303\\244'); " + script, JarRun.JAVA, MAIN));
  }

  @Test
  void tooLittleMemoryIsBadInput() throws Exception {
    Files.writeString(folder.resolve("s.yaml"), "sweep: {x: [" + "1, ".repeat(390_000) + "1]}\n");
    Cli ended = java("-Xmx12m", MAIN, "check", "s.yaml");
    assertThat(ended.err()).contains("not enough memory", "-Xmx").hasLineCount(1);
    assertThat(ended.status()).isEqualTo(2);
  }

  @Test
  void aDriverInClusterModeIsRefused() throws Exception {
    Files.writeString(folder.resolve("s.yaml"), STUDY);
    Cli ended =
        java("-Dspark.master=yarn", "-Dspark.submit.deployMode=cluster", MAIN, "run", "s.yaml");
    assertThat(ended.err()).contains("--deploy-mode client");
    assertThat(ended.status()).isEqualTo(2);
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void savingLeavesTheHostsPropertiesAlone() throws Exception {
    Cli ended = java(Host.class.getName());
    assertThat(ended.out()).as(ended.err()).isEqualTo("null");
    assertThat(folder.resolve("out/report.html")).content().contains("3.00");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void lettersThatTheLocaleLacksAreRefusedWithTheCure() throws Exception {
    Files.writeString(
        folder.resolve("s.yaml"), STUDY.replace("mean: 5, sd: 1", "data: {file: \"\\xE4.csv\"}"));
    for (String script :
        List.of(
            "$0 $1 check $ae.yaml",
            "$0 $1 check s.yaml",
            "$0 $1 eval ec2-2004 --table taylor-beams --where \"series != '$ae'\"",
            "mkdir $ae; cd $ae; $0 $1 eval ec2-2004 --table taylor-beams --out o; "
                + "status=$?; cd ..; rmdir $ae; exit $status")) {
      Cli ended = inTheCLocale(script);
      assertThat(ended.err()).as(script).contains("LC_ALL=C.UTF-8").doesNotContain("Exception");
      assertThat(ended.status()).isEqualTo(2);
    }
    assertThat(folder.toFile().listFiles(File::isDirectory)).isEmpty();
  }
}
