package org.sepaut.cli.plot;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import de.erichseifert.vectorgraphics2d.Processor;
import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import de.erichseifert.vectorgraphics2d.pdf.PDFProcessor;
import de.erichseifert.vectorgraphics2d.svg.SVGProcessor;
import de.erichseifert.vectorgraphics2d.util.PageSize;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Polygon;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import javax.imageio.ImageIO;

/** A plot as an image. Its letters have 7 pt or more at a text width of 345 pt. */
final class PlotImage {
  private static final int WIDTH = 690;
  private static final int LEGEND_WIDTH = 170;
  private static final int LEGEND_LINE = 21;
  private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 14);
  private static final double PNG_SCALE = 2;

  /** A PDF is measured in millimetres, and gets half a point for each unit here. */
  private static final double PDF_SCALE = 25.4 / 72.27 / 2;

  /** The room around a panel's frame, and the share of the frame that the data takes. */
  private static final int LEFT = 85;

  private static final int RIGHT = 22;
  private static final int ABOVE = 32;
  private static final int BELOW = 50;
  private static final double CONTENT = 0.92;

  private final Plot plot;
  private final boolean grid;
  private final int panelWidth;
  private final int panelHeight;
  private final int height;

  /** Where the legend starts, and how many entries stand side by side. */
  private final int legendLeft;

  private final int legendTop;
  private final int legendColumns;

  PlotImage(Plot plot) {
    this.plot = plot;
    int panels = plot.panels().size();
    grid = panels > 1;
    int entry = 44 + 8 * plot.longestLabel();
    int entries = plot.legend().size();
    boolean beside =
        panels % 2 == 1 && entry <= (grid ? WIDTH / 2 - LEFT : LEGEND_WIDTH + 10) && entries <= 14;
    panelWidth = grid ? WIDTH / 2 : WIDTH - (beside ? LEGEND_WIDTH : 0);
    panelHeight = grid ? 310 : 430;
    int bottom = (panels + 1) / 2 * panelHeight;
    legendColumns = beside ? 1 : Math.max(1, (WIDTH - LEFT) / entry);
    legendLeft = beside ? panelWidth + (grid ? LEFT : -10) : LEFT;
    legendTop =
        beside ? bottom - panelHeight / 2 - entries * LEGEND_LINE / 2 : bottom + LEGEND_LINE / 2;
    height =
        bottom + (beside ? 0 : (entries + legendColumns - 1) / legendColumns * LEGEND_LINE + 6);
  }

  void writePng(OutputStream out) throws IOException {
    BufferedImage image =
        new BufferedImage(
            (int) (PNG_SCALE * WIDTH), (int) (PNG_SCALE * height), BufferedImage.TYPE_INT_RGB);
    paint(image.createGraphics(), PNG_SCALE);
    ImageIO.write(image, "png", out);
  }

  /**
   * Writes PDF, and blanks out two faults of the library, so that all offsets stay right. It always
   * selects a font that it does not embed, which publishers reject. And it puts a stray slash
   * before each operator that paints.
   */
  void writePdf(OutputStream out) throws IOException {
    ByteArrayOutputStream pdf = new ByteArrayOutputStream();
    writeVectors(new PDFProcessor(false), PDF_SCALE, pdf);
    out.write(
        Pattern.compile("(?s)/Fnt\\d+ [\\d.]+ Tf|/Font <<.*?>>\\s*>>|/(?= [fS]\n)")
            .matcher(pdf.toString(ISO_8859_1))
            .replaceAll(fault -> " ".repeat(fault.group().length()))
            .getBytes(ISO_8859_1));
  }

  /** Writes SVG, with the same line ends on every platform. */
  void writeSvg(OutputStream out) throws IOException {
    ByteArrayOutputStream svg = new ByteArrayOutputStream();
    writeVectors(new SVGProcessor(), 1, svg);
    out.write(svg.toString(ISO_8859_1).replace("\r", "").getBytes(ISO_8859_1));
  }

  private void writeVectors(Processor format, double scale, OutputStream out) throws IOException {
    VectorGraphics2D graphics = new VectorGraphics2D();
    paint(graphics, scale);
    format
        .getDocument(graphics.getCommands(), new PageSize(scale * WIDTH, scale * height))
        .writeTo(out);
  }

  private void paint(Graphics2D graphics, double scale) {
    graphics.scale(scale, scale);
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, WIDTH, height);

    for (int panel = 0; panel < plot.panels().size(); panel++) {
      int left = panel % 2 * panelWidth + LEFT;
      int top = panel / 2 * panelHeight + ABOVE;
      graphics.translate(left, top);
      paintPanel(graphics, plot.panels().get(panel));
      graphics.translate(-left, -top);
    }
    paintLegend(graphics);
  }

  /** Paints the one legend that all panels share. */
  private void paintLegend(Graphics2D graphics) {
    List<Plot.Series> lines = plot.legend();
    for (int entry = 0; entry < lines.size(); entry++) {
      Plot.Series line = lines.get(entry);
      int left = legendLeft + entry % legendColumns * ((WIDTH - LEFT) / legendColumns);
      int y = legendTop + entry / legendColumns * LEGEND_LINE;
      paintLine(graphics, line, new double[] {left, left + 28}, new double[] {y, y});
      paintMark(graphics, line, left + 14, y);
      write(graphics, line.look().label(), left + 36, y, 0);
    }
  }

  private void paintPanel(Graphics2D graphics, Plot.Panel panel) {
    Axis x = plot.x(panel);
    Axis y = plot.y(panel);
    int width = panelWidth - LEFT - RIGHT;
    int depth = panelHeight - ABOVE - BELOW;
    for (double tick : x.ticksAcross(width / 9)) {
      double at = width * share(x, tick);
      rule(graphics, new Line2D.Double(at, 0, at, depth), new Color(0xE8E8E8));
      write(graphics, x.label(tick, Axis::withSuperscript), at, depth + 13, 0.5);
    }
    for (double tick : y.ticks(depth / 25)) {
      double at = depth * (1 - share(y, tick));
      rule(graphics, new Line2D.Double(0, at, width, at), new Color(0xE8E8E8));
      write(graphics, y.label(tick, Axis::withSuperscript), -5, at, 1);
    }
    rule(graphics, new Rectangle2D.Double(0, 0, width, depth), Color.GRAY);
    write(graphics, panel.title(), width / 2.0, -14, 0.5);
    write(graphics, panel.xTitle(), width / 2.0, depth + 34, 0.5);
    write(graphics, panel.yTitle(), -5, -14, 1);
    for (Plot.Series line : panel.solidFirst()) {
      double[] xs =
          DoubleStream.of(x.place(line.xs())).map(at -> rounded(width * share(x, at))).toArray();
      double[] ys =
          DoubleStream.of(y.place(line.ys()))
              .map(at -> rounded(depth * (1 - share(y, at))))
              .toArray();
      paintLine(graphics, line, xs, ys);
      for (int point = 0; point < xs.length; point++) {
        paintMark(graphics, line, xs[point], ys[point]);
      }
    }
  }

  /** Further digits would not show, and would make the files several times as large. */
  private static double rounded(double coordinate) {
    return Math.round(100 * coordinate) / 100.0;
  }

  private static double share(Axis axis, double position) {
    return (1 - CONTENT) / 2 + CONTENT * (position - axis.first()) / axis.span();
  }

  private static void rule(Graphics2D graphics, Shape shape, Color colour) {
    graphics.setStroke(new BasicStroke(1));
    graphics.setColor(colour);
    graphics.draw(shape);
  }

  /**
   * Writes outlines, so that no viewer needs the font. {@code anchor} is 0 at the left end and 1 at
   * the right.
   */
  private static void write(Graphics2D graphics, String text, double x, double y, double anchor) {
    GlyphVector glyphs = FONT.createGlyphVector(new FontRenderContext(null, true, true), text);
    graphics.setColor(Color.BLACK);
    graphics.fill(
        glyphs.getOutline(
            (float) (x - anchor * glyphs.getLogicalBounds().getWidth()), (float) y + 5));
  }

  /** Paints a line as one path, so that its dashes run on through its points. */
  private static void paintLine(Graphics2D graphics, Plot.Series line, double[] xs, double[] ys) {
    Path2D path = new Path2D.Double();
    path.moveTo(xs[0], ys[0]);
    for (int point = 1; point < xs.length; point++) {
      path.lineTo(xs[point], ys[point]);
    }
    graphics.setColor(new Color(line.look().rgb()));
    if (line.look().stroke() != Look.Stroke.NONE) {
      graphics.setStroke(stroke(line));
      graphics.draw(path);
    }
  }

  private static BasicStroke stroke(Plot.Series line) {
    return new BasicStroke(
        2,
        BasicStroke.CAP_BUTT,
        BasicStroke.JOIN_ROUND,
        1,
        switch (line.look().stroke()) {
          case SOLID, NONE -> null;
          case DASHED -> new float[] {6, 5};
          case DOTTED -> new float[] {2, 3};
          case DASH_DOT -> new float[] {6, 2, 2, 2};
          case LONG_DASHES -> new float[] {7, 2};
          case DASH_DOT_DOT -> new float[] {6, 2, 2, 2, 2, 2};
        },
        0);
  }

  /** Paints the mark of a line at one point, in the colour that is set. */
  private static void paintMark(Graphics2D graphics, Plot.Series line, double x, double y) {
    Shape mark =
        switch (line.mark()) {
          case CIRCLE -> new Ellipse2D.Double(-4, -4, 8, 8);
          case SQUARE -> new Rectangle2D.Double(-4, -4, 8, 8);
          case DIAMOND -> new Polygon(new int[] {-5, 0, 5, 0}, new int[] {0, 5, 0, -5}, 4);
          case DOWN -> new Polygon(new int[] {-5, 5, 0}, new int[] {-3, -3, 5}, 3);
          case UP -> new Polygon(new int[] {-5, 5, 0}, new int[] {3, 3, -5}, 3);
          case CROSS -> crossed(4, 4);
          case PLUS -> crossed(5, 0);
          case NONE -> null;
        };
    if (mark != null) {
      graphics.fill(AffineTransform.getTranslateInstance(x, y).createTransformedShape(mark));
    }
  }

  /** Returns two bars at right angles through the origin, of which one ends at a given point. */
  private static Shape crossed(int x, int y) {
    Path2D bars = new Path2D.Double(new Line2D.Double(-x, -y, x, y));
    bars.append(new Line2D.Double(y, -x, -y, x), false);
    return new BasicStroke(1.5f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER)
        .createStrokedShape(bars);
  }
}
