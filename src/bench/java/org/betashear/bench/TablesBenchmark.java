package org.betashear.bench;

import java.nio.file.Path;
import java.util.List;
import org.betashear.input.InputFile;
import org.betashear.input.Place;
import org.betashear.model.catalogue.Catalogue;
import org.betashear.table.Table;
import org.betashear.table.TableOptions;
import org.betashear.table.Tables;
import org.betashear.validation.Validation;

/**
 * For each table named: its rows, the CPU seconds to read it and to validate, and the mean ratio.
 */
public final class TablesBenchmark {
  private TablesBenchmark() {}

  public static void main(String[] files) {
    for (String file : files) {
      double start = cpuSeconds();
      Table table = Tables.read(InputFile.of(Path.of(file), Place.NOWHERE), TableOptions.NONE);
      double read = cpuSeconds();
      Validation validation = Validation.of(List.of(Catalogue.shipped("ec2-2004")), table);
      double mean = validation.comparisons().get(0).statistics().mean().value();
      System.out.println(
          table.size() + " " + (read - start) + " " + (cpuSeconds() - read) + " " + mean);
    }
  }

  /** Of the whole process, so that the garbage collector's time counts. */
  private static double cpuSeconds() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis() / 1000.0;
  }
}
