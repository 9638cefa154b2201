package org.sepaut.export.table;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The ways in which programs write one whole number. */
final class Numerals {
  private static final Pattern NUMBER =
      Pattern.compile("-?\\d{1,18}(\\.\\d{1,18})?([eE]\\+?\\d{1,2})?");

  private Numerals() {}

  /**
   * Returns other texts for the number in a cell. pandas writes a column with gaps as fractions, R
   * writes 100000 as 1e+05, and with semicolons the decimal mark is a comma.
   */
  static Stream<String> spellings(String cell, Dialect dialect) {
    String text = dialect == Dialect.SEMICOLONS ? cell.replace(',', '.') : cell;
    if (!NUMBER.matcher(text).matches() || text.matches("-?0\\d.*")) {
      return Stream.empty();
    }
    BigDecimal number = new BigDecimal(text).stripTrailingZeros();
    String whole = number.toPlainString();
    String power = String.format(Locale.ROOT, "%de+%02d", number.unscaledValue(), -number.scale());
    return number.scale() > 0
        ? Stream.empty()
        : Stream.of(
            whole,
            whole + ".0",
            dialect == Dialect.SEMICOLONS ? whole + ",0" : whole,
            power,
            power.toUpperCase(Locale.ROOT));
  }
}
