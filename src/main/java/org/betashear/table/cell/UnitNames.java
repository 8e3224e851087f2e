package org.betashear.table.cell;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.betashear.units.Unit;
import org.betashear.units.Units;
import org.jspecify.annotations.Nullable;

/**
 * Units as tables spell them: in any letter case, in words, or without the signs that a name lacks.
 */
public final class UnitNames {
  private static final Set<String> PLAIN_MARKS =
      Set.of("", "-", "--", "–", "—", "/", "1", "fraction");

  /** Each line: a symbol, then its other spellings in lower case. */
  private static final Map<String, String> SPELLINGS =
      spellings(
          """
          mm millimetres millimeters
          cm
          m metres meters
          in in. inch inches "
          ft feet
          mm2 sqmm
          cm2
          m2
          in2 in.2 sqin sq.in. sq.in
          mm3
          cm3
          m3
          in3
          N
          kN
          MN
          lbf lb lbs lb. lbs.
          kip kips
          Pa
          kPa
          MPa n/mm2 n_mm2 nmm2 nmm-2 n.mm-2 mn/m2
          GPa kn/mm2
          psi lb/in2
          ksi
          kNm kn.m kn-m kn*m
          kgf/cm2 kg/cm2 kp/cm2
          % pct percent perc
          ‰ permille
          deg ° degrees
          """);

  private static final Pattern SUBSCRIPT = Pattern.compile("[nM]|[nNM]\\d|m[14-9]|(?i:tf|nm)");

  /** Units that mean nothing else in a heading, as in, m, ft and the cm of f_cm do. */
  private static final String SURE = "(?i:[kmg]pa|[pk]si|kn|kips?|lbf|n/mm[2²]|mm[2²]?)";

  private static final Pattern MENTION = Pattern.compile("(?<!\\p{L})" + SURE + "(?!\\p{L})");

  /** Such a unit as a word, but not that of 150 mm or kN m. */
  private static final Pattern WORD =
      Pattern.compile(
          "(?<=[ _,;:(\\[])(?<!\\d[ _])" + SURE + "(?=$|[ _,;:()\\[\\]])(?![ _](?:[cm]?m|ft)\\b)");

  private static final Pattern BRACKETED = Pattern.compile("[(\\[]([^()\\[\\]]*)[)\\]]");

  /** These change a unit, and so are no remark. */
  private static final Pattern SCALE =
      Pattern.compile(
          "(?i)[x×*·/] ?10|10[\\^⁻²³⁶]|\\b10{2,}\\b(?! ?[a-z]{2})|\\b(?:hundred|thousand|million)|\\b(?:per|or)\\b");

  private UnitNames() {}

  private static Map<String, String> spellings(String lines) {
    Map<String, String> symbols = new HashMap<>();
    for (String line : lines.lines().toList()) {
      String[] words = line.split(" ", -1);
      for (String word : words) {
        symbols.put(word.toLowerCase(Locale.ROOT), words[0]);
      }
    }
    return Map.copyOf(symbols);
  }

  /** Where only a unit can stand: in brackets, in a row of units, or in {@code --map}. */
  public static @Nullable Unit inBrackets(String text) {
    return PLAIN_MARKS.contains(text.strip()) ? Unit.NONE : spelled(text);
  }

  /** At the end of a name, where the n of {@code V_n} is a subscript. */
  public static @Nullable Unit afterName(String text) {
    Unit unit = spelled(text);
    return SUBSCRIPT.matcher(text).matches() ? null : unit;
  }

  /** Beside a number, where a lone letter is more often a footnote mark. */
  static @Nullable Unit inCell(String text) {
    return text.equals("\"") || text.equals("°") ? spelled(text) : afterName(text);
  }

  /** The one unit in a text that also holds remarks, as {@code (psi, 28 days)} does. */
  static @Nullable Unit amongRemarks(String text) {
    List<Unit> found = new ArrayList<>();
    for (Matcher brackets = BRACKETED.matcher(text); brackets.find(); ) {
      for (String part : brackets.group(1).split("[,;:]| at | - ", -1)) {
        Unit unit = afterName(part.strip());
        if (unit != null) {
          found.add(unit);
        }
      }
    }
    for (Matcher word = WORD.matcher(text); word.find(); ) {
      Unit unit = spelled(word.group());
      if (unit != null) {
        found.add(unit);
      }
    }
    boolean one = !found.isEmpty() && found.stream().allMatch(unit -> same(unit, found.get(0)));
    return one && !SCALE.matcher(text).find() ? found.get(0) : null;
  }

  /** A cell in a row of units. Only in brackets may it hold a remark too. */
  public static @Nullable Unit inRowOfUnits(String cell) {
    String inside = withoutBrackets(cell);
    Unit unit = inBrackets(inside);
    return unit != null || inside.equals(cell) ? unit : amongRemarks(cell);
  }

  /** Whether a text speaks of a unit, be it readable or not. */
  public static boolean isMentionedIn(String text) {
    return MENTION.matcher(text).find();
  }

  private static @Nullable Unit spelled(String text) {
    String symbol =
        Normalizer.normalize(text, Normalizer.Form.NFKC).replace(" ", "").replace("^", "");
    String usual = SPELLINGS.getOrDefault(symbol.toLowerCase(Locale.ROOT), symbol);
    return symbol.isEmpty() || symbol.length() > 20
        ? null
        : Units.findIgnoringCase(usual).orElse(null);
  }

  public static String withoutBrackets(String cell) {
    return cell.matches("[(\\[{（].*[)\\]}）]") ? cell.substring(1, cell.length() - 1).strip() : cell;
  }

  public static boolean same(Unit one, Unit other) {
    return one.dimension().equals(other.dimension()) && one.factor() == other.factor();
  }
}
