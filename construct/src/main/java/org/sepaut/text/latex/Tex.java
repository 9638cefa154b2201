package org.sepaut.text.latex;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;

/** Any text as LaTeX, which prints it and does nothing else, whatever packages are loaded. */
public final class Tex {
  /** The combining accents that every typewriter font has, and their commands. */
  private static final String ACCENTS = "\u0300\u0301\u0302\u0303\u0308";

  private static final String ACCENT_COMMANDS = "`'^~\"";

  private Tex() {}

  /** Returns the characters as they will be printed. One that pdfLaTeX may lack shows its code. */
  private static List<String> glyphs(String text) {
    List<String> glyphs = new ArrayList<>();
    Normalizer.normalize(text, Normalizer.Form.NFC)
        .codePoints()
        .forEach(
            c -> {
              String parts = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD);
              if (c < 0x7f || Character.isISOControl(c)) {
                glyphs.add(glyph(Character.isISOControl(c) ? ' ' : (char) c));
              } else if (parts.length() == 2
                  && parts.charAt(0) < 0x7f
                  && ACCENTS.indexOf(parts.charAt(1)) >= 0) {
                glyphs.add(
                    "\\"
                        + ACCENT_COMMANDS.charAt(ACCENTS.indexOf(parts.charAt(1)))
                        + "{"
                        + (parts.charAt(0) == 'i' ? "\\i" : parts.charAt(0))
                        + "}");
              } else {
                String.format(Locale.ROOT, "<U+%04X>", c)
                    .chars()
                    .forEach(plain -> glyphs.add(glyph((char) plain)));
              }
            });
    return glyphs;
  }

  /**
   * Only a typewriter font has all of ASCII in its places. A group keeps two signs from forming a
   * ligature.
   */
  private static String glyph(char c) {
    if (Character.isLetterOrDigit(c) || "().+/".indexOf(c) >= 0) {
      return String.valueOf(c);
    }
    return c == ' ' ? "\\ " : c == ',' ? ",{}" : "\\texttt{\\symbol{" + (int) c + "}}";
  }

  /** Returns the text for any font, though it is measured for a typewriter font. */
  public static String typewriter(String text) {
    return String.join("", glyphs(text)).replaceAll(",\\{}(?!,)", ",");
  }

  /** Returns how many characters of that font it takes. */
  public static int length(String text) {
    return glyphs(text).size();
  }

  /** Returns a colour, given as in {@code 0xrrggbb}, for TikZ and pgfplots. */
  public static String colour(int rgb) {
    return "{rgb,255:red,"
        + (rgb >> 16)
        + ";green,"
        + (rgb >> 8 & 0xff)
        + ";blue,"
        + (rgb & 0xff)
        + "}";
  }

  /** Says what stands in place of a row that was too wide, and gives both sizes in points. */
  public static String stacking(String layout, double height, OptionalDouble widthOfARow) {
    return "is set "
        + layout
        + ", about "
        + Math.round(height)
        + " pt high; "
        + (widthOfARow.isPresent()
            ? "a row would need a width of " + (int) Math.ceil(widthOfARow.getAsDouble()) + " pt"
            : "no page is wide enough for a row");
  }

  /** Returns one line of comment. */
  public static String comment(String text) {
    return "% " + text.replaceAll("[^ -~]", "?") + "\n";
  }
}
