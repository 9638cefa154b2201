package org.sepaut.export.tikz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.sepaut.construct.LimitException;
import org.sepaut.export.stream.Printed;
import org.sepaut.text.latex.Tex;

/** The text of a TikZ picture, in points, and the measures that all of ours share. */
final class Picture {
  /** The text width of LaTeX's article, which a picture fills if it can. */
  static final double TEXT_WIDTH = 340;

  /** The most on either side: a figure turned sideways on that page. */
  static final double MAX_SIDE = 550;

  /** A character of the 8 pt typewriter font, and a line of it. */
  static final double CHARACTER = 4.25;

  static final double LINE = 9;
  static final double STATE_HEIGHT = 13;

  private static final String STYLES =
      """
      \\begin{tikzpicture}[x=1pt, y=1pt,
          sepaut font/.style={font=\\fontsize{8}{9}\\selectfont\\ttfamily},
          sepaut state/.style={sepaut font, draw, rounded corners=2pt, inner sep=2pt, text height=5.5pt, text depth=1.5pt, minimum height=13pt},
          sepaut won/.style={sepaut state, double},
          sepaut edge/.style={draw=black!70, -{Stealth[length=3.5pt, width=2.5pt]}},
          sepaut branch/.style={draw=black!70},
          sepaut node/.style={circle, fill, inner sep=1pt},
          sepaut label/.style={sepaut font, fill=white, inner sep=0.5pt},
          sepaut/.try]
      """;

  private final StringBuilder text = new StringBuilder();

  Picture(Printed automaton, String caption) {
    text.append("% Needs \\usepackage{tikz} \\usetikzlibrary{arrows.meta}\n")
        .append(Tex.comment("Caption: " + automaton.description() + ". " + caption))
        .append(
            "% To change the look: \\tikzset{sepaut/.style={sepaut state/.append"
                + " style={fill=yellow}}}\n")
        .append(STYLES);
  }

  /** Adds a line, in which each {@code %s} is the next argument. A number is rounded. */
  void add(String line, Object... arguments) {
    Object[] shown =
        Stream.of(arguments)
            .map(
                argument ->
                    argument instanceof Double number
                        ? BigDecimal.valueOf(Math.round(10 * number), 1)
                            .stripTrailingZeros()
                            .toPlainString()
                        : argument)
            .toArray();
    text.append("  ").append(line.formatted(shown)).append('\n');
  }

  void writeTo(OutputStream out) throws IOException {
    out.write((text + "\\end{tikzpicture}%\n").getBytes(UTF_8));
  }

  /** Returns the width of a state with the longest of some names. */
  static double stateWidth(List<String> names) {
    return CHARACTER * names.stream().mapToInt(Tex::length).max().orElse(0) + 5;
  }

  static LimitException tooLarge(Printed automaton, String what) {
    return new LimitException(
        "a TikZ picture of "
            + what
            + " cannot be read on a page, of at most "
            + (int) MAX_SIDE
            + " pt a side; a .html page explores it"
            + (automaton.style().names() ? ", and --no-names saves room" : ""));
  }
}
