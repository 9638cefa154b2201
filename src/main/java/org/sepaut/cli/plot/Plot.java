package org.sepaut.cli.plot;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.sepaut.cli.args.Option;
import org.sepaut.cli.args.Spelling;
import org.sepaut.cli.args.UsageException;
import org.sepaut.construct.LimitException;

/** One or three panels of lines, with the same axes and one legend. */
public record Plot(String xTitle, List<Panel> panels) {
  private static final int MAX_MARKED_POINTS = 40;

  /** TeX's memory ends not far past this. */
  private static final int MAX_POINTS_IN_TEX = 10_000;

  private static final List<String> ENDINGS = List.of(".svg", ".png", ".pdf", ".tex");

  public record Panel(String title, List<Series> lines) {}

  public record Point(long x, BigInteger states) {}

  public record Series(Look look, List<Point> points) {
    Look.Mark mark() {
      return points.size() > MAX_MARKED_POINTS && look.stroke() != Look.Stroke.NONE
          ? Look.Mark.NONE
          : look.mark();
    }

    double[] xs() {
      return points.stream().mapToDouble(Point::x).toArray();
    }

    double[] ys() {
      return points.stream().mapToDouble(point -> point.states().doubleValue()).toArray();
    }
  }

  private static String ending(String name) {
    return name.substring(Math.max(0, name.lastIndexOf('.'))).toLowerCase(Locale.ROOT);
  }

  public static void checkName(String name) {
    if (!ENDINGS.contains(ending(name))) {
      throw new UsageException(
          Option.PLOT + " " + name + " must end in " + Spelling.choices(ENDINGS.toArray()) + ".");
    }
  }

  public static void checkLimits(String name, long points) {
    if (ending(name).equals(".tex") && points > MAX_POINTS_IN_TEX) {
      throw new LimitException(
          "a plot for pgfplots takes at most "
              + MAX_POINTS_IN_TEX
              + " points, and this has "
              + points
              + "; shorten the list, or plot to .pdf");
    }
  }

  public void draw(String name, OutputStream out) throws IOException {
    if (ending(name).equals(".tex")) {
      out.write(new PgfPlot(this).text().getBytes(UTF_8));
      return;
    }
    try {
      PlotImage image = new PlotImage(this);
      switch (ending(name)) {
        case ".png" -> image.writePng(out);
        case ".pdf" -> image.writePdf(out);
        default -> image.writeSvg(out);
      }
    } catch (LinkageError | InternalError e) {
      throw new IOException(
          "cannot plot, since this Java has no fonts; install fontconfig and a font, or a JDK that"
              + " is not headless, or plot to .tex ("
              + e
              + ")",
          e);
    }
  }

  /** The first panel has every line that any has. */
  List<Series> legend() {
    return panels.get(0).lines();
  }

  Axis axis(Function<Series, double[]> values) {
    return Axis.fitting(
        panels.stream().flatMap(panel -> panel.lines().stream()).map(values).toList());
  }
}
