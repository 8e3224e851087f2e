package org.betashear.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.betashear.input.Place;
import org.betashear.input.Spelling;
import org.betashear.units.BarSize;
import org.betashear.units.Dimension;
import org.betashear.units.Quantity;
import org.betashear.units.Unit;
import org.betashear.units.Units;

/** Splits a formula into tokens. A unit belongs to the number before it, and 4φ25 is an area. */
final class Lexer {
  static final Set<String> KEYWORDS = Set.of("and", "or", "not");
  static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\d_]*+");

  private static final Pattern NUMBER =
      Pattern.compile("(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
  private static final Pattern BAR =
      Pattern.compile("(" + BarSize.SIGN + ")\\s*+(\\d{1,2}+)(?![\\p{L}\\d_.])");
  private static final List<String> SIGNS =
      List.of("<=", ">=", "==", "!=", "**", "+", "-", "*", "/", "^", "(", ")", ",", "<", ">");
  private static final Map<String, String> LOOK_ALIKES =
      Map.of("**", "^", "×", "*", "·", "*", "≤", "<=", "≥", ">=", "≠", "!=");

  enum TokenType {
    NUMBER,
    NAME,
    TEXT,
    SIGN,
    END
  }

  record Token(TokenType kind, String text, Quantity value) {
    Token(TokenType kind, String text) {
      this(kind, text, Quantity.plain(0));
    }

    boolean is(String sign) {
      return kind == TokenType.SIGN && text.equals(sign);
    }
  }

  private final String text;
  private final Place place;
  private final List<Token> tokens = new ArrayList<>();
  private int at;

  private Lexer(String text, Place place) {
    this.text =
        text.replace('−', '-')
            .replace('–', '-')
            .replace('‘', '\'')
            .replace('’', '\'')
            .replace('“', '"')
            .replace('”', '"');
    this.place = place;
  }

  static List<Token> tokens(String text, Place place) {
    Lexer lexer = new Lexer(text, place);
    for (lexer.skipSpaces(); lexer.at < text.length(); lexer.skipSpaces()) {
      lexer.next();
    }
    lexer.tokens.add(new Token(TokenType.END, ""));
    return lexer.tokens;
  }

  private void next() {
    char first = text.charAt(at);
    Optional<String> number = match(NUMBER);
    Optional<String> name = match(NAME);
    if (number.isPresent()) {
      number(number.get());
    } else if (name.isPresent()) {
      take(
          KEYWORDS.contains(name.get()) ? TokenType.SIGN : TokenType.NAME,
          name.get(),
          name.get().length());
    } else if (first == '\'' || first == '"' || first == '`') {
      int end = text.indexOf(first, at + 1);
      if (end < 0) {
        throw place.malformed("the quote " + first + " is never closed. Close or remove it.");
      }
      take(
          first == '`' ? TokenType.NAME : TokenType.TEXT,
          text.substring(at + 1, end),
          end + 1 - at);
    } else if (first == '²' || first == '³') {
      take(TokenType.SIGN, "^", 1);
      tokens.add(
          new Token(TokenType.NUMBER, String.valueOf(first), Quantity.plain(first == '²' ? 2 : 3)));
    } else {
      sign(String.valueOf(first));
    }
  }

  private void sign(String first) {
    String sign = SIGNS.stream().filter(s -> text.startsWith(s, at)).findFirst().orElse(first);
    if (!SIGNS.contains(sign) && !LOOK_ALIKES.containsKey(sign)) {
      String cure =
          switch (sign) {
            case "=" ->
                text.contains("=>") || text.contains("=<")
                    ? "Write >= or <=."
                    : "Write == to compare, or left - right for an equation.";
            case "&", "|", "!" -> "Write and, or, not.";
            case "[", "]", "{", "}" -> "Use round brackets.";
            case "%" -> "A per cent sign follows a number, as in 1.5 %.";
            default -> "Remove it.";
          };
      throw place.malformed(
          "`%s` has no meaning in `%s`. %s", Spelling.excerpt(sign), Spelling.excerpt(text), cure);
    }
    take(TokenType.SIGN, LOOK_ALIKES.getOrDefault(sign, sign), sign.length());
  }

  private void number(String digits) {
    at += digits.length();
    skipSpaces();
    Unit unit = Units.startingAt(text, at).orElse(Unit.NONE);
    Matcher bar = BAR.matcher(text).region(at, text.length());
    if (digits.matches("\\d{1,3}")
        && bar.lookingAt()
        && (unit.symbol().isEmpty() || bar.group(2).length() > 1)) {
      double area = BarSize.of(bar.group(1), Integer.parseInt(bar.group(2)), place).area();
      tokens.add(
          new Token(
              TokenType.NUMBER,
              digits,
              new Quantity(Integer.parseInt(digits) * area, Dimension.AREA)));
      at = bar.end();
      return;
    }
    Optional<String> word = match(NAME);
    if (unit.symbol().isEmpty() && word.isPresent() && !KEYWORDS.contains(word.get())) {
      String symbol = Spelling.excerpt(word.get());
      throw place.unknown(
          "%s is not a unit.%s To multiply by a variable, write %s*%s.",
          symbol, Spelling.suggest(word.get(), Units.symbols()), Spelling.excerpt(digits), symbol);
    }
    at += unit.symbol().length();
    Quantity value = unit.of(Double.parseDouble(digits));
    if (!Double.isFinite(value.value()) || !(unit.factor() > 0)) {
      throw place.badValue(
          Spelling.excerpt(digits + " " + unit.symbol()).strip()
              + " is beyond the range of numbers. Check its exponent.");
    }
    tokens.add(new Token(TokenType.NUMBER, digits, value));
  }

  private Optional<String> match(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(at, text.length());
    return matcher.lookingAt() ? Optional.of(matcher.group()) : Optional.empty();
  }

  private void take(TokenType kind, String token, int length) {
    tokens.add(new Token(kind, token));
    at += length;
  }

  private void skipSpaces() {
    while (at < text.length()
        && (Character.isWhitespace(text.charAt(at)) || Character.isSpaceChar(text.charAt(at)))) {
      at++;
    }
  }
}
