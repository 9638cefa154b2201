package org.sepaut.cli.table;

import java.math.BigInteger;
import org.apache.commons.text.StringEscapeUtils;
import org.sepaut.text.latex.Tex;

/**
 * An entry of a {@link Table}.
 *
 * @param plain for scripts
 * @param grouped whether people see its digits in groups of three
 */
public record Cell(String plain, boolean isNumber, boolean grouped) {
  public static final Cell EMPTY = text("");

  public static Cell text(String text) {
    return new Cell(text, false, false);
  }

  /** A number that is shown as it would be typed. */
  public static Cell exact(long number) {
    return new Cell(Long.toString(number), true, false);
  }

  public static Cell count(BigInteger number) {
    // The short way is several times as fast, and tables may have a million counts.
    return new Cell(
        number.bitLength() < Long.SIZE ? Long.toString(number.longValue()) : number.toString(),
        true,
        true);
  }

  /** Returns the entry for people. */
  String readable() {
    StringBuilder shown = new StringBuilder(printable(plain));
    for (int at = plain.length() - 3; grouped && at > 0; at -= 3) {
      shown.insert(at, ',');
    }
    return shown.toString();
  }

  String latex() {
    String text = readable();
    if (isNumber || text.matches("[A-Za-z0-9 .,:;/*]*|paper's \\w+")) {
      // After the end of a row, a bare star would be taken for its option.
      return text.startsWith("*") ? "{}" + text : text;
    }
    return "\\texttt{" + Tex.typewriter(text) + "}";
  }

  String markdown() {
    return isNumber ? readable() : readable().replaceAll("[\\\\`*_\\[\\]<>|&~$]", "\\\\$0");
  }

  /** An apostrophe keeps a spreadsheet from taking a file's name for a formula. */
  String csv() {
    return isNumber || isEmpty()
        ? plain
        : StringEscapeUtils.escapeCsv("=+-@".indexOf(plain.charAt(0)) >= 0 ? "'" + plain : plain);
  }

  /**
   * Control characters, which a name from a file may hold, would break the lines or the terminal.
   */
  public static String printable(String text) {
    StringBuilder shown = new StringBuilder(text);
    for (int i = 0; i < shown.length(); i++) {
      if (Character.isISOControl(shown.charAt(i))) {
        shown.setCharAt(i, ' ');
      }
    }
    return shown.toString();
  }

  boolean isEmpty() {
    return plain.isEmpty();
  }
}
