package org.betashear.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Twenty made-up tests from five laboratories, and a law for them. */
final class SmallTable {
  static final String LAW =
      "id: law\ninputs: {d: {unit: mm}, rho_l: {}, C: {default: 1}, n: {default: 0.5}, d0: {unit: mm, default: 300}, twin: {default: 1}, idle: {default: 1}}\nsteps: {V: {formula: twin*C*(100*rho_l)^n*d/sqrt(1 + d/d0) + 0*idle, unit: kN}}\n";

  static final String TESTS =
      "lab,d (mm),rho_l (%),V_test (kN)\n"
          + ("A,260,2.1,252.7 A,190,1.4,161.4 A,220,2.0,277.2 A,370,1.6,305.8 B,820,2.4,440.7 B,670,1.9,347.5 B,150,2.4,132.4 B,310,2.3,228.2 C,890,0.7,451.5 C,360,0.8,240.4 C,1280,1.0,590.6 C,300,2.0,300.6 D,1010,1.8,448.9 D,990,1.4,395.0 D,1130,0.8,377.3 D,370,1.5,210.2 E,290,2.3,201.4 E,550,1.4,235.8 E,240,0.9,121.2 E,850,1.7,400.4\n")
              .replace(' ', '\n');

  private SmallTable() {}

  static Path write(Path folder, String name, String text) {
    try {
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs a study that has only the distribution of theta to give. */
  static Cli theta(Path folder, String model, String evidence) {
    Path study =
        write(
            folder,
            "s.yaml",
            "model: "
                + model
                + "\nsamples: 1000\noutputs: [theta]\nvariables: {d: 700 mm, rho_l: 0.9 %, theta: {distribution: lognormal, "
                + evidence
                + "}}");
    return Cli.run("run", study, "--json", "--no-report", "--out", folder.resolve("run"));
  }
}
