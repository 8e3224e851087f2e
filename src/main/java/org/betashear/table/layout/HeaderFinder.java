package org.betashear.table.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.betashear.table.cell.BeamNames;
import org.betashear.table.cell.CellGrid;
import org.betashear.table.cell.CellNumber;
import org.betashear.table.cell.Header;
import org.betashear.table.cell.UnitNames;

/** Tells a grid's header from the titles and prose above it, and from the first specimens below. */
final class HeaderFinder {
  /**
   * A sentence that ends in a unit, or a size such as "cubes of 150 mm", gives no column a unit.
   */
  private static final Pattern PROSE = Pattern.compile(".* [\\d.,]+ \\S+|(\\S+ ){3,}in \\S+");

  /**
   * A row of words that could be the header, with what it says of the columns of numbers.
   *
   * @param fits whether it is as wide as the table, and no lone title
   * @param quantities how many of those columns it gives a quantity's name
   * @param headings how many different words it has over them
   * @param units how many it gives a unit
   * @param usualWords how many it gives a word such as strength or load
   */
  private record Candidate(
      int row, boolean fits, int quantities, int headings, int units, int usualWords) {
    static final Comparator<Candidate> LIKELIER =
        Comparator.comparing(Candidate::fits)
            .thenComparingInt(Candidate::quantities)
            .thenComparingInt(Candidate::headings)
            .thenComparingInt(Candidate::units)
            .thenComparingInt(Candidate::usualWords)
            .thenComparingInt(Candidate::row);

    boolean isSure() {
      return fits && quantities + units > 0;
    }
  }

  private final CellGrid grid;
  private final int sampled;
  private final int usualFields;

  /** The sampled rows that hold a number and are as wide as the table. */
  private final int[] rowsOfNumbers;

  /** How many numbers each column holds in those rows. */
  private final int[] numbersIn;

  private final int usualNumbers;
  private final int usualFilled;
  private final List<Candidate> candidates = new ArrayList<>();

  HeaderFinder(CellGrid grid) {
    this.grid = grid;
    sampled = Math.min(grid.size(), Layout.SAMPLE);
    int[] withNumbers =
        IntStream.range(0, sampled).filter(row -> grid.numbersIn(row) > 0).toArray();
    usualFields = Layout.commonest(IntStream.of(withNumbers).map(grid::fields));
    rowsOfNumbers = IntStream.of(withNumbers).filter(this::isAsWideAsTheTable).toArray();
    numbersIn = IntStream.range(0, grid.width()).map(this::numbersUnder).toArray();
    usualNumbers = Layout.commonest(IntStream.of(rowsOfNumbers).map(grid::numbersIn));
    usualFilled = Layout.commonest(IntStream.of(rowsOfNumbers).map(grid::filledIn));
    gatherCandidates();
    candidates.sort(Candidate.LIKELIER.reversed());
  }

  /** -1 if the table has none. */
  int headerRow() {
    return candidates.isEmpty() ? -1 : candidates.get(0).row;
  }

  /** A row above a header with no unit that could as well be the header; -1 if there is none. */
  int rivalRow() {
    for (Candidate rival : candidates) {
      Candidate best = candidates.get(0);
      if (best.units == 0
          && rival.row < best.row
          && rival.fits
          && rival.headings >= best.headings
          && (rival.units > 0
              || (best.quantities + best.usualWords == 0 && grid.adjoins(best.row, rival.row)))) {
        return rival.row;
      }
    }
    return -1;
  }

  /** Where spaces part the columns, any sentence falls into cells, but seldom into as many. */
  boolean isAsWideAsTheTable(int row) {
    return grid.separator() != ' ' || grid.fields(row) == usualFields;
  }

  private int numbersUnder(int column) {
    return (int)
        IntStream.of(rowsOfNumbers)
            .filter(row -> CellNumber.isNumber(grid.cell(row, column)))
            .count();
  }

  /** The search ends at the numbers. Lines such as "Age:, 28" may stand above a header, though. */
  private void gatherCandidates() {
    int passed = 0;
    for (int row = 0; row < Math.min(sampled, Layout.HEADER_ROWS); row++) {
      if (namesTheNumbers(row)) {
        Candidate candidate = describe(row);
        boolean inTime =
            passed == 0
                || (candidates.isEmpty() && grid.filledIn(row) >= usualFilled)
                || (candidate.isSure() && 2 * passed < rowsOfNumbers.length);
        if (inTime && isHeading(candidate)) {
          candidates.add(candidate);
        }
      } else if (isAsWideAsTheTable(row) && 2 * grid.numbersIn(row) >= usualNumbers) {
        if (!isLabelled(row) || candidates.stream().anyMatch(Candidate::isSure)) {
          return;
        }
        passed++;
      }
    }
  }

  /** Whether a row has words over the columns that hold most of the numbers. */
  private boolean namesTheNumbers(int row) {
    int named = 0;
    int all = 0;
    for (int column = 0; column < grid.width(); column++) {
      named += isWord(grid.cell(row, column)) ? numbersIn[column] : 0;
      all += numbersIn[column];
    }
    return all == 0 || (2 * named >= all && 4 * grid.numbersIn(row) <= grid.filledIn(row));
  }

  private static boolean isWord(String cell) {
    return !CellNumber.isBlank(cell) && !CellNumber.isValue(cell);
  }

  private boolean isLabelled(int row) {
    return grid.row(row).stream()
        .filter(cell -> !cell.isEmpty())
        .limit(1)
        .noneMatch(CellNumber::isNumber);
  }

  private boolean isHeading(Candidate candidate) {
    int row = candidate.row;
    if (isSpecimen(row) || (!candidates.isEmpty() && Layout.holdsUnits(grid, row))) {
      return false;
    }
    // A header that fits no row stays one if it has units: better a refusal than numbers without.
    return grid.separator() != ' '
        || candidate.fits
        || candidate.quantities > 1
        || grid.row(row).stream()
            .anyMatch(
                cell ->
                    !cell.equals(UnitNames.withoutBrackets(cell))
                        && UnitNames.inRowOfUnits(cell) != null)
        || grid.row(row).stream().anyMatch(cell -> Header.parse(cell).unit() != null);
  }

  /** Like "A1, broken" above "A2, 31.5". */
  private boolean isSpecimen(int row) {
    String shape = RowNames.shape(grid.cell(row, 0));
    return shape.contains("9")
        && numbersIn[0] == 0
        && IntStream.of(rowsOfNumbers)
            .filter(below -> below > row)
            .limit(1)
            .anyMatch(below -> RowNames.shape(grid.cell(below, 0)).equals(shape));
  }

  private Candidate describe(int row) {
    List<String> cells = Layout.rejoined(grid, row, usualFields);
    List<Header> headers = new ArrayList<>();
    for (int column = 0; column < Math.min(cells.size(), grid.width()); column++) {
      if (numbersIn[column] > 0 && isWord(cells.get(column))) {
        headers.add(Header.parse(cells.get(column)));
      }
    }
    boolean title = usualFilled > 1 && grid.filledIn(row) == 1 && !cells.get(0).isEmpty();
    boolean wide =
        grid.separator() != ' '
            || cells.stream().filter(cell -> !cell.isEmpty()).count() == usualFields;
    int units = (int) headers.stream().filter(HeaderFinder::statesUnit).count();
    return new Candidate(
        row,
        wide && !title,
        (int) headers.stream().filter(header -> BeamNames.isKnown(header.name())).count(),
        (int) headers.stream().map(Header::text).distinct().count(),
        Layout.holdsUnits(grid, row + 1) ? headers.size() : units,
        (int) headers.stream().filter(header -> BeamNames.isDoubtful(header.name())).count());
  }

  private static boolean statesUnit(Header header) {
    return header.unit() != null && !PROSE.matcher(header.text()).matches();
  }
}
