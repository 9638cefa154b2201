package org.sepaut.export.table;

import java.util.regex.Pattern;
import org.sepaut.text.TextInput;

/**
 * Keeps a name from becoming a formula, a number, a date or the sink, by an apostrophe before it.
 */
final class SpreadsheetText {
  private static final Pattern CHANGED =
      Pattern.compile(
          "(?is)'*+(?:"
              + "[-=+@\\s].*|won|true|false"
              // Fractions, dates, times and amounts; numbers with leading zeros, thousands or too
              // many digits.
              + "|(?=.*\\d)(?=.*[-+./:%$e])[-+\\d.,/:%$e"
              + " ]+|\\(\\d+\\)|0\\d+|\\d{1,3}(?:,\\d{3})++|\\d{16,})");

  private SpreadsheetText() {}

  static String guarded(String name) {
    return CHANGED.matcher(name).matches() ? "'" + name : name;
  }

  static boolean isGuarded(String cell) {
    return cell.startsWith("'") && CHANGED.matcher(cell).matches();
  }

  /** Tells quickly, for most names that sepaut makes, that they need only quotes. */
  static boolean isPlainRow(byte[] name, int length) {
    boolean plain =
        length < 4
            ? length > 1 && name[1] == ','
            : name[length - 4] != ',' || name[length - 2] == ',' || name[length - 3] == ',';
    boolean isRow = false;
    for (int i = 0; i < length; i++) {
      isRow |= name[i] == ',';
      plain &= name[i] == ',' || name[i] == '_' || TextInput.isDigit(name[i]);
    }
    return plain && isRow;
  }
}
