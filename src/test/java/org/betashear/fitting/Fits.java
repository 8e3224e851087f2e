package org.betashear.fitting;

import java.util.List;
import org.betashear.input.InputFile;
import org.betashear.statistics.fit.FitFamily;
import org.betashear.table.TableOptions;
import org.betashear.table.Tables;

/** Fits to a table's text, for tests. */
public final class Fits {
  /** Mean 34 MPa, and squares about it of 40 MPa². */
  public static final String CORES =
      "core,batch,fc (MPa)\nA1,a,30\nA2,a,32\nA3,b,34\nA4,b,36\nA5,b,38\n";

  private Fits() {}

  public static FitResult of(String table, FitRequest request) {
    return Fitting.run(Tables.read(InputFile.ofText("t.csv", table), TableOptions.NONE), request);
  }

  public static FitResult of(String table, FitFamily... families) {
    return of(
        table, new FitRequest(List.of(families), "fc", null, null, null, null, null, null, 1));
  }
}
