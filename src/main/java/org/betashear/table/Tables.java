package org.betashear.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.betashear.input.BadInputException;
import org.betashear.input.FileSource;
import org.betashear.input.InputFile;
import org.betashear.input.Place;
import org.betashear.input.Spelling;
import org.betashear.input.Warning;
import org.betashear.table.cell.CellGrid;
import org.betashear.table.cell.Remarks;
import org.betashear.table.cell.TableLimits;
import org.betashear.table.file.DelimitedText;
import org.betashear.table.file.Encodings;
import org.betashear.table.file.Workbook;
import org.betashear.table.file.XlsWorkbook;
import org.betashear.table.file.XlsxWorkbook;
import org.betashear.table.layout.Layout;
import org.betashear.table.layout.RowFinder;
import org.betashear.table.layout.Rows;
import org.betashear.table.layout.ScheduleLayout;
import org.jspecify.annotations.Nullable;

/** The one table reader. It tells CSV, xlsx and xls apart by their content. */
public final class Tables {
  private static final int PIPE_MEGABYTES = 100;

  private Tables() {}

  /** The file at a path, or else the bundled table of that name. */
  public static InputFile find(String pathOrName, FileSource files, Place place) {
    return files
        .lookUp(pathOrName)
        .or(() -> bundled(pathOrName))
        .orElseGet(
            () -> {
              if (pathOrName.matches("[a-z-]{1,60}")) {
                throw place.unusable(
                    "there is no file or bundled table %s. Check its name; data/README.md lists the bundled ones.",
                    pathOrName);
              }
              return files.find(pathOrName, place);
            });
  }

  /** The rows of a table that {@code where} keeps. */
  public static Table read(InputFile input, TableOptions options) {
    return read(input, options, null, (grid, remarks) -> table(input, grid, options, remarks));
  }

  /** {@code headings} tells a schedule's, which may have no numbers to show its layout. */
  static <T> T read(
      InputFile input,
      TableOptions options,
      @Nullable Predicate<String> headings,
      BiFunction<CellGrid, Remarks, T> reader) {
    // A pipe can be read only once, and states no size.
    InputFile file =
        input.size() == 0 ? InputFile.of(input.name(), input.bytes(PIPE_MEGABYTES)) : input;
    if (file.size() > TableLimits.FILE_BYTES) {
      throw TableLimits.exceeded(file.name(), TableLimits.FILE_BYTES, "bytes");
    }
    try {
      Remarks remarks = new Remarks(file.baseName());
      CellGrid grid = grid(file, options, headings, remarks);
      if (grid.size() == 0) {
        throw file.noData("the table is empty. Check that it was saved whole.");
      }
      return reader.apply(grid, remarks);
    } catch (IOException e) {
      String cause = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
      throw file.unusable("the file cannot be read (" + cause + "). Check its permissions.");
    } catch (OutOfMemoryError e) {
      throw file.overLimit(
          "the table does not fit in Java's memory. Leave out the columns that you do not need, or allow more, as with BETASHEAR_OPTS=-Xmx4g.");
    }
  }

  private static Table table(InputFile file, CellGrid grid, TableOptions options, Remarks remarks) {
    Layout layout = new Layout(grid);
    RowFinder finder = new RowFinder(grid, layout);
    Rows rows = finder.find();
    if (rows.size() == 0) {
      throw file.noData(
          "the table has no rows of numbers. Put one specimen in each row under the header.");
    }
    if (rows.size() > TableLimits.ROWS) {
      throw TableLimits.exceeded(file.name(), TableLimits.ROWS, "rows");
    }
    warnOfHiddenRows(grid, options, remarks);
    layout.warnings().stream().map(Warning.Key.LAYOUT_IN_DOUBT::of).forEach(remarks::warn);
    finder.warnings().stream().map(Warning.Key.ROW_IN_DOUBT::of).forEach(remarks::warn);
    Table whole = new Table(new ColumnCache(rows, layout.columns(), options, remarks), rows);
    return options.where() == null ? whole : new RowFilter(whole, options.where()).apply();
  }

  static void warnOfHiddenRows(CellGrid grid, TableOptions options, Remarks remarks) {
    if (grid.hiddenRows() > 0) {
      remarks.warn(
          Warning.Key.LAYOUT_IN_DOUBT.of(
              "hidden rows (%s) are read like the others. To leave rows out, use %s",
              grid.hiddenRows(), options.spell("where", "CONDITION")));
    }
  }

  private static CellGrid grid(
      InputFile file, TableOptions options, @Nullable Predicate<String> headings, Remarks remarks)
      throws IOException {
    String start;
    try (InputStream in = file.open()) {
      start = new String(in.readNBytes(512), StandardCharsets.ISO_8859_1);
    }
    boolean xlsx = start.startsWith("PK\3\4");
    if (xlsx || start.startsWith("\320\317\21\340")) {
      try (Workbook workbook = xlsx ? new XlsxWorkbook(file) : new XlsWorkbook(file)) {
        int most = headings == null ? Integer.MAX_VALUE : ScheduleLayout.MOST_LINES + 1;
        return workbook.read(sheet(file, workbook, options, headings, remarks), most);
      } catch (BadInputException e) {
        throw e;
      } catch (IOException | RuntimeException e) {
        throw file.unusable(
            "the workbook cannot be read: it is damaged, locked by a password, or older than Excel 97. Save it again as xlsx or CSV.");
      }
    }
    if (start.matches("(?si).{0,8}(%PDF|<\\?xml|<!doctype|<html|<table).*")) {
      throw file.malformed(
          "this is a web page or a document, not a table. Save the table as CSV or xlsx.");
    }
    if (options.sheet() != null) {
      throw file.conflict(
          "this is a text file, which has no sheets. Remove %s.",
          options.spell("sheet", options.sheet()));
    }
    Charset charset = Encodings.of(file);
    return DelimitedText.read(file, charset, options.decimal(), headings, remarks);
  }

  /** The sheet that was asked for, or else the first that shows a table. */
  private static String sheet(
      InputFile file,
      Workbook workbook,
      TableOptions options,
      @Nullable Predicate<String> headings,
      Remarks remarks)
      throws IOException {
    List<String> names = workbook.sheets();
    String asked = options.sheet();
    if (asked != null) {
      int number = asked.matches("[1-9]\\d{0,8}") ? Integer.parseInt(asked) : Integer.MAX_VALUE;
      Optional<String> named = names.stream().filter(asked::equalsIgnoreCase).findFirst();
      if (named.isEmpty() && number > names.size()) {
        throw file.unknown(
            "the workbook has no sheet %s.%s",
            Spelling.excerpt(asked), Spelling.suggestOrList(asked, names));
      }
      return named.orElseGet(() -> names.get(number - 1));
    }
    List<String> tables = new ArrayList<>();
    List<String> scraps = new ArrayList<>();
    for (String name : names.size() == 1 ? List.<String>of() : names) {
      if (headings != null && !workbook.isHidden(name)) {
        int found = ScheduleLayout.headingsIn(workbook.read(name, Layout.HEADER_ROWS), headings);
        if (found > 0) {
          (found > 1 ? tables : scraps).add(name);
        }
      } else if (!workbook.isHidden(name)) {
        Layout layout = new Layout(workbook.read(name, Layout.SAMPLE));
        int rows = layout.rowsWithNumbers();
        if (rows > 0) {
          (layout.headerRow() >= 0 && rows > 1 ? tables : scraps).add(name);
        }
      }
    }
    tables.addAll(scraps);
    if (tables.size() > 1) {
      remarks.warn(
          Warning.Key.LAYOUT_IN_DOUBT.of(
              "the sheet %s is read, and not %s. Choose with %s",
              Rows.quoted(tables.get(0)),
              Spelling.excerpt(String.join(", ", tables.subList(1, tables.size()))),
              options.spell("sheet", "NAME")));
    }
    return tables.isEmpty() ? names.get(0) : tables.get(0);
  }

  /** One of the research reports' tables, which the jar holds, such as {@code taylor-beams}. */
  private static Optional<InputFile> bundled(String name) {
    String file = name + ".csv";
    return name.matches("[a-z0-9][a-z0-9.-]*")
        ? InputFile.ofResource("/org/betashear/data/" + file, file)
        : Optional.empty();
  }
}
