package org.betashear.table;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.betashear.input.BadInputException;
import org.betashear.input.InputFile;
import org.betashear.input.Place;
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
final class DelimitedText {
  private static final int SAMPLE = 1 << 16;
  private static final int LONGEST_LINE = 1_000_000;
  private static final char[] SEPARATORS = {'\t', ';', '|', ',', ' '};
  private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([^\\r\\n])\"?[\\r\\n]");

  private static final Pattern QUOTED = Pattern.compile("\"([^\"]*)\"");

  private DelimitedText() {}

  static Grid read(InputFile file, Charset charset, @Nullable DecimalMark decimal)
      throws IOException {
    char separator = separator(survey(file, charset), decimal);
    try (Reader text = Encodings.reader(file, charset)) {
      return parse(file.name(), text, separator);
    }
  }

  /** Holds the text to the limits before any of it is kept, and returns its first lines. */
  private static String survey(InputFile file, Charset charset) throws IOException {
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
          if (c != 0 && i > 0 && buffer[i - 1] == 0) {
            throw new BadInputException(
                Place.ofFile(file.name()),
                "this is not a table. Save it as CSV, TSV, xlsx or xls.");
          }
        }
        if (rows > Limits.ROWS + Layout.HEADER_ROWS) {
          throw Limits.exceeded(file.name(), Limits.ROWS, "rows");
        }
        if (length > LONGEST_LINE) {
          throw Limits.exceeded(file.name(), LONGEST_LINE, "characters on a line");
        }
      }
    }
    int lastLine = Math.max(sample.lastIndexOf("\n"), sample.lastIndexOf("\r"));
    return sample.length() < SAMPLE || lastLine < 0
        ? sample.toString()
        : sample.substring(0, lastLine);
  }

  /** The separator that leaves the most numbers. */
  private static char separator(String sample, @Nullable DecimalMark decimal) {
    Matcher declared = DECLARED.matcher(sample);
    if (declared.lookingAt()) {
      return declared.group(1).charAt(0);
    }
    List<String> lines =
        sample.lines().map(Grid::trim).filter(l -> !l.isEmpty()).limit(300).toList();
    if (isOneColumn(lines, decimal)) {
      return Grid.NO_SEPARATOR;
    }
    List<String> unquoted =
        lines.stream()
            .map(
                line ->
                    QUOTED
                        .matcher(line)
                        .replaceAll(
                            cell -> CellNumber.isNumber(cell.group(1).strip()) ? "0" : "text"))
            .toList();
    char best = ',';
    long most = 0;
    for (char separator : SEPARATORS) {

      Pattern between = Pattern.compile(Pattern.quote(String.valueOf(separator)));
      long numbers =
          unquoted.stream()
              .filter(line -> line.indexOf(separator) >= 0)
              .flatMap(between::splitAsStream)
              .filter(cell -> CellNumber.isNumber(Grid.trim(cell)))
              .count();
      // Prose has spaces and commas too, so each must beat the rarer marks clearly.
      if (numbers > (separator == ' ' ? 2 * most : most) && splitsMost(unquoted, separator)) {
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
    if (first == 0) {
      return decimal == DecimalMark.COMMA || numbers.stream().noneMatch(line -> line.contains(","));
    }
    String header = lines.get(first - 1);
    Header named = Header.parse(header);
    return !(named.unit() == null ? header : named.name()).contains(",");
  }

  private static Grid parse(String file, Reader text, char separator) {
    Grid grid = Grid.ofText(file, separator);
    CsvFactory factory = CsvFactory.builder().enable(CsvReadFeature.TRIM_SPACES).build();
    int line = 1;
    try (JsonParser parser = factory.createParser(splitAt(separator), text)) {
      List<String> cells = new ArrayList<>();
      int breaks = 0;
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (token == JsonToken.END_ARRAY) {
          grid.add(line, cells, false);
          line += 1 + breaks;
          breaks = 0;
          cells.clear();
        } else if (token != JsonToken.START_ARRAY) {
          String cell = parser.getString();
          if (cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0) {
            breaks += lineBreaks(cell, separator, file, line);
          }
          if (separator != ' ' || !cell.isEmpty()) {
            cells.add(cell);
          }
        }
      }
    } catch (JacksonException e) {
      throw strayQuote(file, line);
    }
    return grid;
  }

  private static ObjectReadContext splitAt(char separator) {
    return new ObjectReadContext.Base() {
      @Override
      public FormatSchema getSchema() {
        return CsvSchema.emptySchema()
            .withColumnSeparator(separator == Grid.NO_SEPARATOR ? '\u001F' : separator);
      }
    };
  }

  /** A cell may run over lines. One that holds rows began with a stray quote, such as a ditto. */
  private static int lineBreaks(String cell, char separator, String file, int line) {
    String between = Pattern.quote(String.valueOf(separator));
    long numbers =
        Pattern.compile(between + "|\\R").splitAsStream(cell).filter(CellNumber::isNumber).count();
    if (separator != ' ' && numbers >= 2) {
      throw strayQuote(file, line);
    }
    return cell.split("\\r\\n|\\r|\\n", -1).length - 1;
  }

  private static BadInputException strayQuote(String file, int line) {
    return new BadInputException(
        new Place(file, line, ""),
        "a cell opens with a quotation mark that does not close at the cell's end. Remove the mark,"
            + " or save the table again from a spreadsheet.");
  }
}
