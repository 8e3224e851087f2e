package org.betashear.table.file;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.betashear.table.cell.CellGrid;

/** A file of sheets, in either of Excel's formats. */
public interface Workbook extends Closeable {
  /** The sheets' names, in the order of their tabs. */
  List<String> sheets();

  boolean isHidden(String sheet);

  /** Reads a sheet, up to {@code rows} rows that are not empty. */
  CellGrid read(String sheet, int rows) throws IOException;
}
