package org.betashear.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.betashear.input.InputFile;
import org.betashear.input.Place;

/** Finds a folder with Spark's jars: SPARK_HOME, or else one that Maven fills on first use. */
final class SparkHome {
  /** The same as in the project's pom.xml. */
  static final String VERSION = "4.3.0";

  private static final int FETCH_MINUTES = 30;

  private SparkHome() {}

  static Path find(Map<String, String> environment, PrintWriter err)
      throws IOException, InterruptedException {
    String given = environment.getOrDefault("SPARK_HOME", "");
    if (!given.isEmpty()) {
      if (!hasSpark(Path.of(given))) {
        throw Place.ofArgument("SPARK_HOME")
            .unusable(
                given
                    + " has no jars/spark-core_2.13-4.*.jar. Point it at Spark 4, or unset it to have Spark fetched.");
      }
      return Path.of(given).toAbsolutePath();
    }
    Path home =
        cache(environment).resolve("betashear").resolve("spark-" + VERSION).toAbsolutePath();
    if (!hasSpark(home)) {
      err.println(
          "Fetching Spark %s (150 MB) through Maven, into %s. This is needed once."
              .formatted(VERSION, home));
      err.flush();
      fetch(home);
    }
    return home;
  }

  /** Links are removed, not followed. */
  static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> all = Files.walk(folder)) {
        for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
          Files.deleteIfExists(path);
        }
      }
    }
  }

  static boolean isWindows() {
    return System.getProperty("os.name", "").startsWith("Windows");
  }

  private static Path cache(Map<String, String> environment) {
    String named = environment.getOrDefault(isWindows() ? "LOCALAPPDATA" : "XDG_CACHE_HOME", "");
    return named.isEmpty()
        ? Path.of(environment.getOrDefault("HOME", System.getProperty("user.home")), ".cache")
        : Path.of(named);
  }

  private static boolean hasSpark(Path home) throws IOException {
    if (!Files.isDirectory(home.resolve("jars"))) {
      return false;
    }
    try (DirectoryStream<Path> core =
        Files.newDirectoryStream(home.resolve("jars"), "spark-core_2.13-[4-9].*.jar")) {
      return core.iterator().hasNext();
    }
  }

  /**
   * The folder appears whole or not at all, so two runs may fetch at once, and one may be killed.
   */
  private static void fetch(Path home) throws IOException, InterruptedException {
    Path work =
        Files.createTempDirectory(
            Files.createDirectories(home.resolve("..").normalize()), "fetching-");
    try {
      try (InputStream pom =
          InputFile.ofResource("/org/betashear/spark/pom.xml", "pom.xml").orElseThrow().open()) {
        Files.copy(pom, work.resolve("pom.xml"));
      }
      runMaven(work);
      Files.createFile(
          work.resolve("RELEASE")); // Without it, Spark takes the folder for its sources.
      if (!hasSpark(home)) {
        delete(home);
        Files.move(work, home, StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException e) {
      if (!hasSpark(home)) {
        throw e;
      }
    } finally {
      delete(work);
    }
  }

  private static void runMaven(Path work) throws IOException, InterruptedException {
    Path log = work.resolve("maven.log");
    Process maven;
    try {
      maven =
          new ProcessBuilder(
                  isWindows() ? "mvn.cmd" : "mvn",
                  "-q",
                  "-B",
                  "-Dspark.version=" + VERSION,
                  "validate")
              .directory(work.toFile())
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start();
    } catch (IOException e) {
      throw Master.fault(
          "Maven (mvn) is needed to fetch Spark. Install it, or set SPARK_HOME to a copy of Spark 4.");
    }
    if (!maven.waitFor(FETCH_MINUTES, TimeUnit.MINUTES) || maven.exitValue() != 0) {
      maven.destroy();
      String said =
          new String(Files.readAllBytes(log), Charset.defaultCharset())
              .lines()
              .filter(line -> line.contains("ERROR"))
              .findFirst()
              .orElse("it gave no reason");
      throw Master.fault(
          "Maven could not fetch Spark (%s). Check the network, or set SPARK_HOME to a copy of Spark 4."
              .formatted(said));
    }
  }
}
