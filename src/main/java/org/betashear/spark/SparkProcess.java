package org.betashear.spark;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.betashear.input.Place;
import org.betashear.input.Spelling;

/**
 * Gives a command again in a JVM that has Spark: its jars, which come first as under spark-submit,
 * the modules that it opens, and its environment. This class itself needs no Spark.
 */
public final class SparkProcess {
  /** Lets the kernel load the vector module, where no manifest of ours is read. */
  static final String VECTOR_OPTION = "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED";

  private static final String PARENT = "betashear.spark.parent";
  private static final String SCRATCH = "betashear.spark.scratch";
  private static final long POLL_MILLIS = 100;
  private static final List<String> OPENED =
      Spelling.words(
          "java.lang java.lang.invoke java.lang.reflect java.io java.net java.nio java.util"
              + " java.util.concurrent java.util.concurrent.atomic jdk.internal.ref sun.nio.ch"
              + " sun.nio.cs");

  private final String master;
  private final Path home;

  private SparkProcess(String master, Path home) {
    this.master = master;
    this.home = home;
  }

  /** False in the JVM that this class started, and under spark-submit. */
  public static boolean isNeeded() {
    return System.getProperty(PARENT) == null && System.getProperty("SPARK_SUBMIT") == null;
  }

  /**
   * Refuses to be a driver that the cluster has started. It would not know its master, and its
   * results would be left on one of the cluster's machines.
   */
  public static void requireClientMode() {
    if ("cluster".equals(System.getProperty("spark.submit.deployMode"))) {
      throw Place.ofArgument("--deploy-mode")
          .conflict(
              "in cluster mode the results would be written on one of the cluster's machines, and lost. Give --deploy-mode client.");
    }
  }

  /** Checks the master, and finds or fetches Spark. */
  public static SparkProcess prepare(String master, PrintWriter err) {
    Master.check(master);
    try {
      return new SparkProcess(master, SparkHome.find(System.getenv(), err));
    } catch (IOException e) {
      throw Master.fault(
          "Spark cannot be stored (%s). Set XDG_CACHE_HOME to a folder with room for it, or SPARK_HOME to a copy of Spark 4."
              .formatted(e));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  /** Runs the command on this process's streams, passes a stop on to it, and returns its status. */
  public int run(Class<?> main, List<String> arguments, BooleanSupplier stop) {
    try {
      Path scratch = Files.createTempDirectory("betashear-spark-");
      try {
        ProcessBuilder builder = new ProcessBuilder(command(main, arguments, scratch)).inheritIO();
        arrange(builder.environment(), scratch);
        return await(builder.start(), stop);
      } finally {
        SparkHome.delete(scratch);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  /** Ends this JVM if the one that started it is killed, so that no run goes on unseen. */
  @SuppressWarnings("FutureReturnValueIgnored") // The watch lasts as long as the JVM.
  static void followParent() {
    Long pid = Long.getLong(PARENT);
    if (pid == null) {
      return;
    }
    ScheduledExecutorService watch =
        Executors.newSingleThreadScheduledExecutor(
            task -> {
              Thread thread = new Thread(task, "betashear-parent");
              thread.setDaemon(true);
              return thread;
            });
    watch.scheduleWithFixedDelay(
        () -> {
          Optional<ProcessHandle> parent = ProcessHandle.current().parent();
          if (parent.isEmpty() || parent.get().pid() != pid) {
            System.exit(1);
          }
        },
        0,
        2 * POLL_MILLIS,
        TimeUnit.MILLISECONDS);
  }

  /** Removes the temporary folder of the JVM that started this one, which may have been killed. */
  static void removeScratch() {
    String scratch = System.getProperty(SCRATCH);
    try {
      if (scratch != null) {
        SparkHome.delete(Path.of(scratch));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private List<String> command(Class<?> main, List<String> arguments, Path scratch) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("-Dlog4j2.configurationFile=classpath:org/betashear/spark/log4j2.properties");
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(
            option ->
                !option.startsWith("-XX:SharedArchiveFile") && !option.startsWith("-agentlib:jdwp"))
        .forEach(command::add);
    OPENED.forEach(name -> command.add("--add-opens=java.base/" + name + "=ALL-UNNAMED"));
    command.add(VECTOR_OPTION);
    command.add("--enable-native-access=ALL-UNNAMED");
    if (Runtime.version().feature() >= 24) {
      // These releases warn of Spark's use of Unsafe, which a user can do nothing about.
      command.add("--sun-misc-unsafe-memory-access=allow");
    }
    command.add("-D" + PARENT + "=" + ProcessHandle.current().pid());
    command.add("-D" + SCRATCH + "=" + scratch);
    command.add("-cp");
    command.add(String.join(File.pathSeparator, classPath()));
    command.add(main.getName());
    command.addAll(arguments);
    return command;
  }

  private List<String> classPath() {
    List<String> entries = new ArrayList<>();
    entries.add(home.resolve("jars") + File.separator + "*");
    entries.add(System.getProperty("java.class.path"));
    for (String name : List.of("HADOOP_CONF_DIR", "YARN_CONF_DIR", "SPARK_DIST_CLASSPATH")) {
      Optional.ofNullable(System.getenv(name)).ifPresent(entries::add);
    }
    return entries;
  }

  private void arrange(Map<String, String> environment, Path scratch) throws IOException {
    environment.put("SPARK_HOME", home.toString());
    environment.putIfAbsent("SPARK_SCALA_VERSION", "2.13");
    if (Master.isLocal(master)) {
      environment.putIfAbsent("SPARK_LOCAL_IP", "127.0.0.1");
      environment.putIfAbsent("SPARK_LOCAL_HOSTNAME", environment.get("SPARK_LOCAL_IP"));
    }
    if (master.startsWith("local-cluster") && !SparkHome.isWindows()) {
      // Its workers leave a copy of our jar under their home for each executor of each run.
      Files.createSymbolicLink(scratch.resolve("jars"), home.resolve("jars"));
      Files.createFile(scratch.resolve("RELEASE"));
      environment.put("SPARK_HOME", scratch.toString());
    }
  }

  private static int await(Process child, BooleanSupplier stop) throws InterruptedException {
    // Windows has no gentle way to end a process, but gives Ctrl-C to all on the console.
    boolean told = !child.supportsNormalTermination();
    while (!child.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
      if (!told && stop.getAsBoolean()) {
        child.destroy();
        told = true;
      }
    }
    return child.exitValue();
  }
}
