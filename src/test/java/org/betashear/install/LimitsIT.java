package org.betashear.install;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.betashear.beam.Drawn;
import org.betashear.cli.Cli;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Takes each figure from docs/limits.md, and sees a job just past it refused in a 256 MB heap. */
@DisabledOnOs(OS.WINDOWS)
class LimitsIT {
  private static final String R = "variables:\n  R: {distribution: normal, mean: 3, sd: 1}\n";
  private static final String STUDY = "limit_state: R\n" + R;
  private static final String BEAM = "variables: {bw: 300 mm, d: 500 mm, rho_l: 1 %, fc: 30 MPa}\n";
  private static final String TABLE = "bw_mm,d_mm,rho_l,fc_MPa\n";

  private static final Map<String, Job> JOBS = jobs();
  private static Path folder;
  private static CommandProcess betashear;

  /** Runs a job of some size. */
  private interface Sized {
    Cli run(long size) throws Exception;
  }

  /** A job that is quick at its limit is run there too. */
  private record Job(Sized sized, boolean quickAtTheLimit) {}

  @BeforeAll
  static void start() throws IOException {
    folder = Sandbox.folder("limits");
    betashear = new CommandProcess(folder, "256m");
  }

  @AfterAll
  static void stop() {
    betashear.close();
  }

  private static Map<String, Job> jobs() {
    Map<String, Job> jobs = new LinkedHashMap<>();
    jobs.put("a study or sheet, in MB", study(n -> STUDY + "#".repeat((n << 20) - STUDY.length())));
    jobs.put("values in a file", refused(study(n -> "[" + "1,".repeat(n - 1) + "]").sized()));
    jobs.put(
        "levels of nesting in a file", refused(study(n -> "[".repeat(n) + "]".repeat(n)).sized()));
    jobs.put("characters of a key", refused(study(n -> "k".repeat(n) + ": 1").sized()));
    jobs.put("YAML aliases", study(n -> STUDY + "sweep: {c: [&one 1" + ", *one".repeat(n) + "]}"));
    jobs.put(
        "characters of a formula",
        study(n -> R + "limit_state: R" + " ".repeat(1 - n % 2) + "+R".repeat((n - 1) / 2)));
    jobs.put(
        "levels of nesting in a formula",
        study(n -> R + "limit_state: " + "(".repeat(n) + "R" + ")".repeat(n)));
    jobs.put("variables", study(n -> STUDY + each(n - 1, i -> "  x" + i + ": R\n")));
    jobs.put(
        "variables in a chain",
        study(
            n ->
                "limit_state: R + x0\n"
                    + R
                    + each(n, i -> "  x" + i + ": " + (i == n - 1 ? "1" : "x" + (i + 1)) + "\n")));
    jobs.put("outputs", study(n -> STUDY + "outputs:\n" + each(n, i -> "  - R + " + i + "\n")));
    jobs.put(
        "limit states of a system",
        study(
            n ->
                R
                    + "system: series\nlimit_states:\n"
                    + each(n, i -> "  g" + i + ": R + " + i + "\n")));
    jobs.put(
        "models in a study",
        study(n -> BEAM + "model:\n" + each(n, i -> "  - {id: ec2-2004, name: m" + i + "}\n")));
    jobs.put(
        "sweep cases",
        refused(study(n -> STUDY + "sweep: {c: [" + each(n, i -> i + ",") + "]}").sized()));
    jobs.put("samples", new Job(n -> check(STUDY + "samples: " + n), true));
    jobs.put(
        "threads", refused(n -> betashear.run("run", write("study.yaml", STUDY), "--threads", n)));
    jobs.put(
        "values in a sheet",
        refused(
            n ->
                betashear.run(
                    "models",
                    write("sheet.yaml", "steps:\n" + each((int) n, i -> "  s" + i + ": 1\n")))));
    addYears(jobs);
    addBeams(jobs);
    jobs.put("rows", refused(n -> table(write("rows.csv", TABLE + "9,9,0,9\n".repeat((int) n)))));
    jobs.put(
        "columns",
        refused(
            n ->
                table(
                    write(
                        "wide.csv",
                        each((int) n - 1, i -> "c" + i + ",")
                            + "c\n"
                            + "1,".repeat((int) n - 1)
                            + "1\n"))));
    jobs.put(
        "characters on a line",
        refused(n -> table(write("line.csv", TABLE + "9".repeat(2 * (int) n)))));
    jobs.put("bytes of a text file", refused(n -> table(sparse("big.csv", "612c620a", n))));
    jobs.put("bytes of an xlsx file", refused(n -> table(sparse("big.xlsx", "504b0304", n))));
    jobs.put("bytes of an xlsx file, unpacked", refused(n -> table(unpackingTo(n))));
    jobs.put("bytes of an xls file", refused(n -> table(sparse("big.xls", "d0cf11e0a1b11ae1", n))));
    jobs.put("a table from a pipe, in MB", refused(n -> piped(n << 20)));
    return jobs;
  }

  private static void addYears(Map<String, Job> jobs) {
    jobs.put("years of age", study(n -> STUDY + "reference_period: 1\nage: " + n));
    jobs.put("years that follow an age", study(n -> STUDY + "age: 1\nreference_period: " + n));
    jobs.put(
        "measurements",
        study(n -> STUDY + "measured:\n" + "  - {of: R, value: 3, sd: 1}\n".repeat(n)));
  }

  private static void addBeams(Map<String, Job> jobs) {
    jobs.put("spans", drawn(n -> "spans: [" + "5 m,".repeat(n) + "]"));
    jobs.put("loads", drawn(n -> each(n, i -> "loads.p" + i + ": {type: dead, load: 0.1 kN/m};")));
    jobs.put(
        "point loads",
        drawn(
            n ->
                "loads.p: {type: dead, load: 1 kN, at: ["
                    + each(n, i -> 10 * i + 10 + " mm,")
                    + "]}"));
    jobs.put(
        "actions",
        drawn(
            n ->
                each(
                    n - 1,
                    i -> "loads.p" + i + ": {type: dead, load: 1 kN/m, independent: true};")));
    jobs.put(
        "zones of bars or of links",
        drawn(
            n ->
                "links: ["
                    + each(n - 1, i -> "T8@200 to " + (100 * i + 100) + " mm,")
                    + "T8@200]"));
    jobs.put(
        "axles of a vehicle",
        drawn(
            n ->
                "loads.v: {type: traffic, distribution: gumbel, bias: 1, cov: 0.1, vehicle: {axles: [%s], spacings: [%s]}}"
                    .formatted("5 kN,".repeat(n), "1 m,".repeat(n - 1))));
    jobs.put(
        "sections that a study lists",
        study(n -> STUDY + "sections:\n" + each(n, i -> "  - {x: " + i + " mm}\n")));
    jobs.put(
        "cases that `expand` prints",
        refused(
            n ->
                betashear.run(
                    "expand",
                    write(
                        "study.yaml",
                        Drawn.BARE
                            .with("sweep: {bw: [%s]}", each((int) n, i -> 300 + i + " mm,"))
                            .text()))));
    jobs.put(
        "rows of a schedule",
        refused(
            n ->
                check(
                    STUDY
                        + "  c: 1\nsweep: {file: "
                        + write("schedule.csv", "mark,c\n" + "B,1\n".repeat((int) n)).getFileName()
                        + "}")));
  }

  private static Job drawn(IntFunction<String> changes) {
    return study(n -> Drawn.BARE.with(changes.apply(n)).text());
  }

  private static Job study(IntFunction<String> text) {
    return new Job(n -> check(text.apply((int) n)), true);
  }

  private static Job refused(Sized sized) {
    return new Job(sized, false);
  }

  private static String each(int count, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(joining());
  }

  private static Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static Cli check(String study) throws Exception {
    return betashear.run("check", write("study.yaml", study));
  }

  private static Cli table(Path file) throws Exception {
    return betashear.run("eval", "ec2-2004", "--table", file);
  }

  private static Cli piped(long bytes) throws Exception {
    Path content = sparse("piped.csv", "612c620a", bytes);
    Sandbox.succeeded(Sandbox.run(folder, "mkfifo", "pipe"));
    Process writer = Sandbox.process(folder, "cp", content, "pipe").start();
    try {
      return table(folder.resolve("pipe"));
    } finally {
      writer.destroyForcibly();
    }
  }

  private static Path sparse(String name, String firstBytes, long size) throws IOException {
    try (RandomAccessFile file = new RandomAccessFile(folder.resolve(name).toFile(), "rw")) {
      file.write(HexFormat.of().parseHex(firstBytes));
      file.setLength(size);
    }
    return folder.resolve(name);
  }

  /** A workbook whose index gives this size. */
  private static Path unpackingTo(long size) throws IOException {
    Path file = folder.resolve("packed.xlsx");
    try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(file)) {
      ZipArchiveEntry part = new ZipArchiveEntry("xl/workbook.xml");
      part.setMethod(ZipArchiveEntry.DEFLATED);
      part.setSize(size);
      part.setCompressedSize(8);
      part.setCrc(0);
      zip.addRawArchiveEntry(part, new ByteArrayInputStream(new byte[8]));
    }
    return file;
  }

  private static Map<String, String> statedLimits() throws IOException {
    Map<String, String> limits = new LinkedHashMap<>();
    String page = Files.readString(Path.of("docs/limits.md"));
    Pattern.compile("(?m)^\\| ([^|]+) \\| ([\\d,e]+) \\|")
        .matcher(page.substring(0, page.indexOf("## Time and memory")))
        .results()
        .forEach(row -> limits.put(row.group(1), row.group(2).replace(",", "")));
    return limits;
  }

  @TestFactory
  Stream<DynamicTest> eachStatedLimitIsTheRealOne() throws IOException {
    Map<String, String> stated = statedLimits();
    assertThat(stated.keySet()).containsExactlyInAnyOrderElementsOf(JOBS.keySet());
    return stated.keySet().stream()
        .map(name -> dynamicTest(name, () -> tryLimit(name, stated.get(name))));
  }

  private static void tryLimit(String name, String figure) throws Exception {
    long limit = (long) Double.parseDouble(figure);
    Job job = JOBS.get(name);
    Cli past = job.sized().run(limit + 1);
    assertThat(past.status()).as("%s: %s", name, past.err()).isEqualTo(2);
    assertThat(past.err().replace(",", ""))
        .as(name)
        .containsPattern("\\b" + figure + "\\b")
        .hasSizeLessThan(1000);
    if (job.quickAtTheLimit()) {
      Cli at = job.sized().run(limit);
      assertThat(at.status()).as("%s: %s", name, at.err()).isZero();
    }
  }

  @Test
  void smallFilesThatStandForHugeJobsAreRefused() throws Exception {
    String aliases =
        "a0: &a0 [1, 1]\n" + each(25, i -> "a%d: &a%1$d [*a%d, *a%2$d]\n".formatted(i + 1, i));
    String grid = STUDY + "sweep:\n" + each(40, i -> "  c" + i + ": [1, 2, 3]\n");
    for (String study : List.of(aliases, grid)) {
      Cli ended = check(study);
      assertThat(ended.status()).as(ended.err()).isEqualTo(2);
      assertThat(ended.err()).contains("limit of");
    }
  }
}
