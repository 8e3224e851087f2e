package org.betashear.table.file;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.betashear.input.BadInputException;
import org.betashear.input.InputFile;
import org.betashear.input.Place;
import org.betashear.input.Warning;
import org.betashear.table.cell.CellGrid;
import org.betashear.table.cell.CellNumber;
import org.betashear.table.cell.DecimalMark;
import org.betashear.table.cell.Header;
import org.betashear.table.cell.Remarks;
import org.betashear.table.cell.TableLimits;
import org.betashear.table.layout.Layout;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.FormatSchema;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.dataformat.csv.CsvFactory;
import tools.jackson.dataformat.csv.CsvReadFeature;
import tools.jackson.dataformat.csv.CsvSchema;

/** Reads CSV and its kin, and finds the separator from the content. */
public final class DelimitedText {
  private static final int SAMPLE = 1 << 16;
  private static final int LONGEST_LINE = 1_000_000;
  private static final char[] SEPARATORS = {'\t', ';', '|', ',', ' '};
  private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([^\\r\\n])\"?[\\r\\n]");

  private static final Pattern QUOTED = Pattern.compile("(?<![\\p{L}\\d])\"([^\"]*)\"");

  private DelimitedText() {}

  /** {@code headings} tells those of a schedule, and is null for any other table. */
  public static CellGrid read(
      InputFile file,
      Charset charset,
      @Nullable DecimalMark decimal,
      @Nullable Predicate<String> headings,
      Remarks remarks)
      throws IOException {
    String sample =
        survey(file, charset, headings == null ? TableLimits.ROWS : TableLimits.SCHEDULE_ROWS);
    List<String> lines = unquotedLines(sample);
    Matcher declared = DECLARED.matcher(sample);
    char separator =
        declared.lookingAt()
            ? declared.group(1).charAt(0)
            : Optional.ofNullable(headings)
                .flatMap(known -> separatorOfHeader(sample, known))
                .orElseGet(() -> separator(lines, decimal));
    CellGrid grid = CellGrid.ofText(file.name(), separator);
    try (Reader text = Encodings.reader(file, charset)) {
      parse(text, grid, separator == ' ' ? SpacedColumns.of(lines) : null, remarks);
    }
    return grid;
  }

  /** Holds the text to the limits before any of it is kept, and returns its first lines. */
  private static String survey(InputFile file, Charset charset, int mostRows) throws IOException {
    StringBuilder sample = new StringBuilder();
    char[] buffer = new char[SAMPLE];
    int rows = 0;
    int length = 0;
    try (Reader text = Encodings.reader(file, charset)) {
      for (int count = text.read(buffer); count >= 0; count = text.read(buffer)) {
        if (sample.length() < SAMPLE) {
          sample.append(buffer, 0, count);
        }
        for (int i = 0; i < count; i++) {
          char c = buffer[i];
          length = c == '\n' || c == '\r' ? 0 : length + 1;
          rows += length == 1 ? 1 : 0;
          if (length > LONGEST_LINE) {
            throw TableLimits.exceeded(file.name(), LONGEST_LINE, "characters on a line");
          }
          if (c != 0 && i > 0 && buffer[i - 1] == 0) {
            throw Place.ofFile(file.name())
                .malformed("this is not a table. Save it as CSV, TSV, xlsx or xls.");
          }
        }
        if (rows > mostRows + Layout.HEADER_ROWS) {
          throw TableLimits.exceeded(file.name(), mostRows, "rows");
        }
      }
    }
    int lastLine = Math.max(sample.lastIndexOf("\n"), sample.lastIndexOf("\r"));
    return sample.length() < SAMPLE || lastLine < 0
        ? sample.toString()
        : sample.substring(0, lastLine);
  }

  /** The first lines, with a stand-in for each quoted cell, whose marks separate nothing. */
  private static List<String> unquotedLines(String sample) {
    return QUOTED
        .matcher(sample)
        .replaceAll(cell -> CellNumber.isNumber(cell.group(1).strip()) ? "0" : "text")
        .lines()
        .map(CellGrid::trim)
        .filter(line -> !line.isEmpty())
        .limit(Layout.SAMPLE)
        .toList();
  }

  /** The separator that leaves the most headings on one line, if any leaves one. */
  private static Optional<Character> separatorOfHeader(String sample, Predicate<String> headings) {
    List<String> lines =
        QUOTED
            .matcher(sample)
            .replaceAll(cell -> Matcher.quoteReplacement(cell.group(1).replaceAll("[\\s;|,]", " ")))
            .lines()
            .limit(Layout.SAMPLE)
            .toList();
    Optional<Character> best = Optional.empty();
    long most = 0;
    for (char separator : new char[] {CellGrid.NO_SEPARATOR, '\t', ';', '|', ','}) {
      Pattern between = Pattern.compile(Pattern.quote(String.valueOf(separator)));
      for (String line : lines) {
        long found = between.splitAsStream(line).filter(headings).count();
        if (found > most) {
          best = Optional.of(separator);
          most = found;
        }
      }
    }
    return best;
  }

  /** The separator that leaves the most numbers. */
  private static char separator(List<String> lines, @Nullable DecimalMark decimal) {
    if (isOneColumn(lines, decimal)) {
      return CellGrid.NO_SEPARATOR;
    }
    char best = ',';
    long most = 0;
    for (char separator : SEPARATORS) {
      Pattern between = Pattern.compile(Pattern.quote(String.valueOf(separator)));
      long numbers =
          lines.stream()
              .filter(line -> line.indexOf(separator) >= 0)
              .flatMap(between::splitAsStream)
              .filter(cell -> CellNumber.isNumber(CellGrid.trim(cell)))
              .count();
      // Prose has spaces and commas too, so each must beat the rarer marks clearly.
      if (numbers > (separator == ' ' ? 2 * most : most) && splitsMost(lines, separator)) {
        best = separator;
        most = numbers;
      }
    }
    return best;
  }

  private static boolean splitsMost(List<String> lines, char separator) {
    List<String> withDigits =
        lines.stream().filter(l -> l.chars().anyMatch(Character::isDigit)).toList();
    return 4 * withDigits.stream().filter(l -> l.indexOf(separator) >= 0).count()
        >= withDigits.size();
  }

  /** Under a header that names one column, {@code 2,9} is one number and not two. */
  private static boolean isOneColumn(List<String> lines, @Nullable DecimalMark decimal) {
    List<String> numbers = lines.stream().filter(CellNumber::isNumber).toList();
    if (2 * numbers.size() < lines.size() || numbers.isEmpty()) {
      return false;
    }
    int first = lines.indexOf(numbers.get(0));
    if (numbers.stream().noneMatch(line -> line.contains(",") || line.contains(" "))) {
      return true;
    }
    for (int above = first - 1; above >= 0; above--) {
      String line = lines.get(above);
      if (line.chars().anyMatch(Character::isLetter) && !Character.isDigit(line.charAt(0))) {
        Header header = Header.parse(line);
        return !(header.unit() == null ? line : header.name()).contains(",");
      }
    }
    return decimal == DecimalMark.COMMA || numbers.stream().noneMatch(line -> line.contains(","));
  }

  private static void parse(
      Reader text, CellGrid grid, @Nullable SpacedColumns spaced, Remarks remarks) {
    CsvFactory factory =
        CsvFactory.builder().configure(CsvReadFeature.TRIM_SPACES, spaced == null).build();
    int line = 1;
    try (JsonParser parser = factory.createParser(splitAt(grid.separator()), text)) {
      List<String> cells = new ArrayList<>();
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (token == JsonToken.END_ARRAY) {
          grid.add(line, spaced == null ? cells : spaced.cells(cells), false);
          line += 1 + lineBreaks(cells, grid, line, remarks);
          cells.clear();
        } else if (token != JsonToken.START_ARRAY) {
          cells.add(parser.getString());
        }
      }
    } catch (JacksonException e) {
      throw strayQuote(grid.file(), line);
    }
  }

  private static ObjectReadContext splitAt(char separator) {
    return new ObjectReadContext.Base() {
      @Override
      public FormatSchema getSchema() {
        return CsvSchema.emptySchema()
            .withColumnSeparator(separator == CellGrid.NO_SEPARATOR ? '\u001F' : separator);
      }
    };
  }

  /** A quoted cell may run over lines. Two stray marks make such a cell too, and swallow rows. */
  private static int lineBreaks(List<String> cells, CellGrid grid, int line, Remarks remarks) {
    int all = 0;
    for (String cell : cells) {
      if (cell.indexOf('\n') < 0 && cell.indexOf('\r') < 0) {
        continue;
      }
      int breaks = cell.split("\\r\\n|\\r|\\n", -1).length - 1;
      long separators = cell.chars().filter(c -> c == grid.separator()).count();
      if (grid.separator() != ' ' && separators > 0 && separators >= breaks * (cells.size() - 1L)) {
        if (isBetweenDittos(cell, grid.separator())) {
          throw strayQuote(grid.file(), line);
        }
        remarks.warn(
            Warning.Key.LAYOUT_IN_DOUBT.of(
                "lines %s to %s are one quoted cell. If they are rows of their own, remove the quotation marks",
                line + all, line + all + breaks));
      }
      all += breaks;
    }
    return all;
  }

  /** Whether each of a cell's quotation marks stands alone in its column. */
  private static boolean isBetweenDittos(String cell, char separator) {
    String edges = separator + "\r\n";
    return edges.indexOf(cell.charAt(0)) >= 0 && edges.indexOf(cell.charAt(cell.length() - 1)) >= 0;
  }

  private static BadInputException strayQuote(String file, int line) {
    return new Place(file, line, "")
        .ambiguous(
            "a cell opens with a quotation mark that does not close at the cell's end. Remove the mark,"
                + " or save the table again from a spreadsheet.");
  }
}
