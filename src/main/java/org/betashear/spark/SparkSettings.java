package org.betashear.spark;

import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.apache.spark.SparkConf;

/** Spark's configuration for a run. What spark-submit or a system property gives is kept. */
final class SparkSettings {
  private static final String EXECUTOR_OPTIONS = "spark.executor.extraJavaOptions";

  /** As in the launcher: compiled one by one, the kernel's loops run faster. */
  private static final String KERNEL_OPTIONS =
      SparkProcess.VECTOR_OPTION
          + " -XX:CompileCommand=quiet -XX:CompileCommand=dontinline,org/betashear/kernel/*.*([";

  private SparkSettings() {}

  static SparkConf of(String master) throws URISyntaxException {
    SparkConf conf =
        new SparkConf()
            .setMaster(master)
            .setIfMissing("spark.app.name", "betashear")
            .setIfMissing("spark.log.level", "OFF")
            .setIfMissing("spark.ui.enabled", "false")
            .setIfMissing("spark.ui.showConsoleProgress", "false")
            .setIfMissing("spark.driver.maxResultSize", "0");
    conf.set(EXECUTOR_OPTIONS, KERNEL_OPTIONS + " " + conf.get(EXECUTOR_OPTIONS, ""));
    if (System.getProperty("SPARK_SUBMIT") == null) {
      Path code =
          Path.of(SparkSettings.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      if (Files.isRegularFile(code)) {
        conf.setIfMissing("spark.jars", code.toUri().toString());
      } else {
        // Loose classes, as in an IDE, serve executors on this machine alone.
        conf.setIfMissing("spark.executor.extraClassPath", absoluteClassPath());
      }
    }
    return conf;
  }

  private static String absoluteClassPath() {
    return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
        .map(entry -> new File(entry).getAbsolutePath())
        .collect(Collectors.joining(File.pathSeparator));
  }
}
