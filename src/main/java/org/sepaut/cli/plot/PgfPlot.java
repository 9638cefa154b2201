package org.sepaut.cli.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.sepaut.cli.table.Typeset;
import org.sepaut.text.latex.Tex;

/** A plot for pgfplots, with the exact figures in it. */
final class PgfPlot {
  /** At 8 pt: a digit, a letter on average, and the room for an axis's title. */
  private static final double DIGIT = 4.25;

  private static final double LETTER = 4.1;
  private static final double TITLE = 21;

  /** Half of a last tick's label stands out on the right. */
  private static final double OVERHANG = 12;

  private static final double LEAST_AXIS = 70;
  private static final double BETWEEN_ROWS = 58;

  private final Plot plot;
  private final int columns;
  private final double margin;
  private final double entry;
  private final boolean legendBeside;
  private final double axisWidth;
  private final double axisHeight;
  private final double width;

  PgfPlot(Plot plot, double wanted) {
    this.plot = plot;
    int panels = plot.panels().size();
    margin =
        TITLE
            + DIGIT
                * plot.panels().stream()
                    .map(plot::y)
                    .mapToInt(Axis::longestLabel)
                    .max()
                    .orElseThrow();
    columns = panels > 1 && wanted >= widthOfTwo() ? 2 : 1;
    entry = 30 + 1.1 * LETTER * plot.longestLabel();
    double room = wanted / columns - margin - OVERHANG;
    legendBeside =
        plot.legend().size() <= 10
            && (panels == 1
                ? room - entry >= 2.5 * LEAST_AXIS
                : columns == 2 && panels % 2 == 1 && entry <= room);
    axisWidth = Math.floor(Math.max(LEAST_AXIS, room - (legendBeside && panels == 1 ? entry : 0)));
    axisHeight =
        Math.floor(
            Math.min(
                0.8 * axisWidth, panels == 1 ? 160 : Math.max(48, 480.0 / rows() - BETWEEN_ROWS)));
    width =
        Math.max(
            legendBeside ? 0 : entry,
            columns * (margin + axisWidth + OVERHANG) + (legendBeside && panels == 1 ? entry : 0));
  }

  private double widthOfTwo() {
    return 2 * (margin + 1.4 * LEAST_AXIS + OVERHANG);
  }

  private int rows() {
    return (plot.panels().size() + columns - 1) / columns;
  }

  Typeset typeset() {
    StringBuilder text =
        new StringBuilder("% Needs \\usepackage{pgfplots} \\pgfplotsset{compat=1.16}\n");
    text.append(
        "% To change the look: \\pgfplotsset{sepaut/.style={height=4cm}}\n\\begin{tikzpicture}\n");
    for (int index = 0; index < plot.panels().size(); index++) {
      Plot.Panel panel = plot.panels().get(index);
      boolean last = index + 1 == plot.panels().size();
      text.append(head(panel, index))
          .append(last ? legendStyle(index) : "")
          .append("      sepaut/.try]\n");
      panel.lines().forEach(line -> text.append(coordinates(line)));
      for (Plot.Series line : last ? plot.legend() : List.<Plot.Series>of()) {
        text.append(
            "    \\addlegendimage{"
                + style(line)
                + "} \\addlegendentry{"
                + Tex.typewriter(line.look().label())
                + "}\n");
      }
      text.append("  \\end{axis}\n");
    }
    String stacking =
        Tex.stacking(
            "with its panels in a column",
            rows() * (axisHeight + BETWEEN_ROWS),
            OptionalDouble.of(widthOfTwo()));
    return new Typeset(
        text + "\\end{tikzpicture}%\n",
        width,
        Optional.of(stacking).filter(remark -> columns == 1 && rows() > 1));
  }

  private double left(int index) {
    return Math.floor(index % columns * (margin + axisWidth + OVERHANG));
  }

  private String head(Plot.Panel panel, int index) {
    Axis x = plot.x(panel);
    Axis y = plot.y(panel);
    return String.format(
            Locale.ROOT,
            """
              \\begin{axis}[scale only axis, width=%.0fpt, height=%.0fpt, at={(%.0fpt,%.0fpt)},
                  font=\\fontsize{8}{9}\\selectfont, grid=major, grid style={black!10}, enlargelimits=0.04, scaled ticks=false, minor tick style={draw=none},
                  title={%s}, title style={align=center, text width=%.0fpt, inner xsep=0pt, yshift=-4pt}, xlabel={%s}, ylabel={%s},
            """,
            axisWidth,
            axisHeight,
            left(index),
            -(index / columns) * (axisHeight + BETWEEN_ROWS) + 0.0,
            panel.title(),
            axisWidth + 2 * OVERHANG - 4,
            panel.xTitle(),
            panel.yTitle())
        + scale("x", x, x.ticksAcross((int) (axisWidth / 4.7)))
        + scale("y", y, y.ticks(Math.max(4, (int) (axisHeight / 13))));
  }

  private String legendStyle(int index) {
    boolean alone = plot.panels().size() == 1;
    String place =
        legendBeside
            ? String.format(
                Locale.ROOT, "anchor=west, at={(1,0.5)}, xshift=%.0fpt}", alone ? 4 : margin)
            : String.format(
                Locale.ROOT,
                "anchor=north, at={(0,0)}, xshift=%.0fpt, yshift=-28pt}, legend columns=%d, legend"
                    + " style={/tikz/every even column/.append style={column sep=5pt}}",
                width / 2 - margin - left(index),
                Math.max(1, (int) ((width - 3) / (entry + 5))));
    return "      legend cell align=left, legend style={draw=none, " + place + ",\n";
  }

  private static String coordinates(Plot.Series line) {
    StringBuilder text =
        new StringBuilder(
            "    \\addplot[forget plot, "
                + style(line)
                + "] coordinates { "
                + Tex.comment(line.look().label()).stripTrailing());
    for (int i = 0; i < line.points().size(); i++) {
      Plot.Point point = line.points().get(i);
      text.append((i % 6 == 0 ? "\n      (" : " (") + point.x() + "," + point.y() + ")");
    }
    return text + "};\n";
  }

  private static String scale(String name, Axis axis, double[] ticks) {
    DoubleFunction<String> value =
        position ->
            new BigDecimal(axis.valueAt(position), new MathContext(12))
                .stripTrailingZeros()
                .toPlainString();
    // TeX's own superscript would have 6 pt.
    DoubleFunction<String> label =
        tick ->
            "{"
                + axis.label(
                    tick,
                    (base, exponent) ->
                        base.replace("·", "$\\cdot$")
                            + "\\raisebox{3pt}{\\fontsize{7}{7}\\selectfont "
                            + exponent
                            + "}")
                + "}";
    return "      "
        + name
        + "min="
        + value.apply(axis.first())
        + ", "
        + name
        + "max="
        + value.apply(axis.first() + axis.span())
        + (axis.base() == Axis.LINEAR ? "" : ", " + name + "mode=log")
        + ",\n      "
        + name
        + "tick={"
        + Arrays.stream(ticks).mapToObj(value).collect(Collectors.joining(","))
        + "},\n      "
        + name
        + "ticklabels={"
        + Arrays.stream(ticks).mapToObj(label).collect(Collectors.joining(","))
        + "},\n";
  }

  private static String style(Plot.Series line) {
    return "color="
        + Tex.colour(line.look().rgb())
        + ", thick, "
        + line.look().stroke().pgfplots
        + ", mark size="
        + (line.look().stroke() == Look.Stroke.NONE ? "3pt" : "1.5pt")
        + ", mark options=solid, mark="
        + line.mark().pgfplots;
  }
}
