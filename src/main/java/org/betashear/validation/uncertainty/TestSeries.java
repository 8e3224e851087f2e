package org.betashear.validation.uncertainty;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.betashear.input.Located;
import org.betashear.input.Spelling;
import org.betashear.regression.SeriesFit;

/** Which series or laboratory each test belongs to. They are numbered from 0. */
public final class TestSeries {
  private final int[] numbers;
  private final List<String> names;

  private TestSeries(int[] numbers, List<String> names) {
    this.numbers = numbers;
    this.names = names;
  }

  /**
   * Names that differ only in their case or their spaces are one. {@code place} names the column.
   */
  public static TestSeries read(TestResults tests, String column, Located place) {
    List<String> cells = tests.table().texts(column);
    Map<String, Integer> known = new HashMap<>();
    List<String> names = new ArrayList<>();
    int[] numbers = new int[tests.size()];
    for (int test = 0; test < numbers.length; test++) {
      String cell = cells.get(tests.row(test)).strip();
      if (cell.isEmpty() || cell.matches("(?i)[\"″〃”]|''|ditto")) {
        throw place.ambiguous(
            "%s names no series in %s. It may belong to the one above or to none: write its series in every row.",
            tests.table().rowName(tests.row(test)), Spelling.excerpt(column));
      }
      numbers[test] =
          known.computeIfAbsent(
              cell.replaceAll("[\\s\\h]+", "").toLowerCase(Locale.ROOT), key -> names.size());
      if (numbers[test] == names.size()) {
        names.add(cell);
      }
    }
    return new TestSeries(numbers, List.copyOf(names));
  }

  public int count() {
    return names.size();
  }

  public int of(int test) {
    return numbers[test];
  }

  public String name(int series) {
    return Spelling.excerpt(names.get(series));
  }

  /** Refuses series that cannot show how much more alike their own tests are than others. */
  public TestSeries requireSeveral(Located place) {
    if (count() == 1) {
      throw place.noData(
          "all the tests are of a single series, %s, so nothing shows how series differ. Add another series, or leave this out.",
          name(0));
    }
    if (count() == numbers.length) {
      throw place.noData(
          "every test is a series of its own, so nothing shows how alike the tests of one are. Name the column of the laboratories, or leave this out.");
    }
    return this;
  }

  SeriesFit fit(TestResults tests, List<String> trends) {
    return new SeriesFit(trends, tests.logarithms(trends), numbers);
  }
}
