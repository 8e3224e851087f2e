package org.betashear.install;

import static org.assertj.core.api.Assertions.assertThat;
import static org.betashear.install.Sandbox.succeeded;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.betashear.cli.Cli;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Does what the manual shows, in a copy of the studies and the data. */
class ManualIT {
  /** Builds, benchmarks and clusters, which have tests or drivers of their own. */
  private static final Pattern COVERED_ELSEWHERE =
      Pattern.compile(
          "(mvn|git|cd|\\S*spark-submit|\\.ci/run|src/fuzz/run|(\\S*python3 )?src/bench/\\S+)( .*)?|.* --spark .*");

  private static final Pattern WORD = Pattern.compile("(?:\"[^\"]*\"|'[^']*'|[^\\s\"'])+");
  private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"|'([^']*)'");

  private static Path folder;
  private static CommandProcess betashear;

  private record Command(Path page, String line) {}

  @BeforeAll
  static void start() throws IOException {
    folder = Sandbox.copyTo(Sandbox.folder("manual"), "studies", "data");
    betashear = new CommandProcess(folder, "1g");
  }

  @AfterAll
  static void stop() {
    betashear.close();
  }

  private static List<Command> commands() throws IOException {
    return Manual.blocks("sh").stream()
        .flatMap(
            block ->
                block
                    .text()
                    .replace("\\\n", " ")
                    .lines()
                    .map(
                        line ->
                            line.replaceFirst("(^|\\s)#.*", "")
                                .strip()
                                .replaceFirst("^([A-Z_]+=\\S+ +)+", ""))
                    .filter(line -> !line.isEmpty() && !COVERED_ELSEWHERE.matcher(line).matches())
                    .map(line -> new Command(block.page(), line)))
        .toList();
  }

  private static void execute(String line) throws Exception {
    List<String> written = WORD.matcher(line).results().map(word -> word.group()).toList();
    assertThat(written.get(0)).as("the program of: " + line).isEqualTo("./betashear");
    List<String> words =
        written.stream().map(word -> QUOTED.matcher(word).replaceAll("$1$2")).toList();
    int redirection = written.indexOf(">");
    Cli ended =
        betashear.run(words.subList(1, redirection < 0 ? words.size() : redirection).toArray());
    assertThat(ended.status()).as("%s%n%s", line, ended.err()).isZero();
    assertThat(ended.out()).as(line).isNotBlank();
    if (redirection >= 0) {
      Files.writeString(folder.resolve(words.get(redirection + 1)), ended.out());
    }
  }

  @TestFactory
  Stream<DynamicTest> everyCommandWorks() throws IOException {
    assertThat(commands()).isNotEmpty();
    Set<String> seen = new HashSet<>();
    return commands().stream()
        .filter(command -> seen.add(command.line()))
        .map(
            command ->
                dynamicTest(command.page() + ": " + command.line(), () -> execute(command.line())));
  }

  @TestFactory
  Stream<DynamicTest> everyOtherWorkedStudyRuns() throws IOException {
    List<Command> shown = commands();
    return Sandbox.filesIn("studies", ".yaml").stream()
        .map(study -> "./betashear run studies/" + study.getFileName())
        .filter(line -> shown.stream().noneMatch(command -> command.line().startsWith(line)))
        .map(line -> dynamicTest(line, () -> execute(line + " --no-report")));
  }

  @TestFactory
  Stream<DynamicTest> everyCompleteStudyIsSound() throws IOException {
    return Manual.blocks("yaml").stream()
        .filter(
            block ->
                ((hasKey(block, "variables")
                            && hasKey(block, "load|limit_states?|strength|outputs"))
                        || (hasKey(block, "beam") && hasKey(block, "model")))
                    && !block.text().contains("…"))
        .map(
            block ->
                dynamicTest(
                    block.page().toString(),
                    () -> {
                      Path study =
                          Files.writeString(
                              Files.createTempFile(
                                  folder.resolve("studies"),
                                  block.page().getFileName() + "-",
                                  ".yaml"),
                              block.text());
                      succeeded(betashear.run("check", study));
                    }));
  }

  private static boolean hasKey(Manual.Block block, String keys) {
    return Pattern.compile("(?m)^(" + keys + "):").matcher(block.text()).find();
  }

  @Test
  void theJavaExamplesCompileAndRun() throws Exception {
    String examples =
        Manual.blocks("java").stream()
            .filter(
                block -> block.page().endsWith("java-api.md") || block.page().endsWith("README.md"))
            .map(block -> "{\n" + block.text() + "}\n")
            .collect(Collectors.joining());
    Path source =
        Files.writeString(
            folder.resolve("Examples.java"),
            """
        import java.nio.file.*;
        import java.util.*;
        import org.betashear.*;
        public class Examples { public static void main(String[] arguments) throws Exception { %s } }
        """
                .formatted(examples));
    ProcessBuilder java =
        Sandbox.process(
            folder,
            Sandbox.JAVA,
            "--add-modules=jdk.incubator.vector",
            "-Dfile.encoding=UTF-8",
            "-Djava.awt.headless=true",
            source);
    java.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    assertThat(succeeded(Sandbox.run(java)).out()).contains("Floor beam B12");
  }
}
