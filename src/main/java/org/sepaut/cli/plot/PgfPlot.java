package org.sepaut.cli.plot;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;

/** A plot for pgfplots, with the exact counts in it. It fits a text width of 345 pt. */
record PgfPlot(Plot plot) {
  String text() {
    boolean grid = plot.panels().size() > 1;
    Axis x = plot.axis(Plot.Series::xs);
    Axis y = plot.axis(Plot.Series::ys);
    StringBuilder text =
        new StringBuilder("% Needs \\usepackage{pgfplots} \\pgfplotsset{compat=1.16}\n");
    text.append(
        "% To change the look: \\pgfplotsset{sepaut/.style={height=4cm}}\n\\begin{tikzpicture}\n");
    for (int panel = 0; panel < plot.panels().size(); panel++) {
      boolean last = panel + 1 == plot.panels().size();
      text.append("  \\begin{axis}[scale only axis, ")
          .append(
              grid
                  ? "width=122pt, height=100pt, at={("
                      + panel % 2 * 168
                      + "pt,"
                      + panel / 2 * -158
                      + "pt)}"
                  : "width=205pt, height=160pt")
          .append(
              ",\n"
                  + "      font=\\footnotesize, grid=major, grid style={black!10},"
                  + " enlargelimits=0.04, scaled ticks=false, minor tick style={draw=none},\n"
                  + "      title={")
          .append(plot.panels().get(panel).title())
          .append("}, xlabel={")
          .append(plot.xTitle())
          .append(panel % 2 == 0 ? "}, ylabel={states},\n" : "},\n")
          .append(scale("x", x, x.ticksAcross(grid ? 26 : 44)))
          .append(scale("y", y, y.ticks(grid ? 9 : 12)))
          .append(
              last
                  ? "      legend cell align=left, legend style={draw=none, anchor=west, at={("
                      + (grid ? "1.35" : "1.02")
                      + ",0.5)}},\n"
                  : "")
          .append("      sepaut/.try]\n");
      for (Plot.Series line : plot.panels().get(panel).lines()) {
        text.append("    \\addplot[forget plot, ")
            .append(style(line))
            .append("] coordinates { % ")
            .append(line.look().label());
        for (int i = 0; i < line.points().size(); i++) {
          Plot.Point point = line.points().get(i);
          text.append(i % 6 == 0 ? "\n      " : " ")
              .append('(')
              .append(point.x())
              .append(',')
              .append(point.states())
              .append(')');
        }
        text.append("};\n");
      }
      for (Plot.Series line : last ? plot.legend() : List.<Plot.Series>of()) {
        text.append("    \\addlegendimage{")
            .append(style(line))
            .append("} \\addlegendentry{")
            .append(line.look().label())
            .append("}\n");
      }
      text.append("  \\end{axis}\n");
    }
    return text + "\\end{tikzpicture}%\n";
  }

  private static String scale(String name, Axis axis, double[] ticks) {
    DoubleFunction<String> value =
        position ->
            new BigDecimal(axis.valueAt(position), new MathContext(12))
                .stripTrailingZeros()
                .toPlainString();
    DoubleFunction<String> label =
        tick ->
            "{"
                + axis.label(
                    tick,
                    (base, exponent) -> "$" + base.replace("·", "\\cdot") + "^{" + exponent + "}$")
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
    int rgb = line.look().rgb();
    return "color={rgb,255:red,"
        + (rgb >> 16)
        + ";green,"
        + (rgb >> 8 & 0xff)
        + ";blue,"
        + (rgb & 0xff)
        + "}, thick, "
        + switch (line.look().stroke()) {
          case SOLID -> "solid";
          case DASHED -> "dashed";
          case NONE -> "only marks";
        }
        + ", mark size="
        + (line.look().stroke() == Look.Stroke.NONE ? "3pt" : "1.5pt")
        + ", mark options=solid, mark="
        + line.mark().pgfplots;
  }
}
