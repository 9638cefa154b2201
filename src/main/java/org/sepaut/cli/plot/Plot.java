package org.sepaut.cli.count;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.knowm.xchart.BitmapEncoder;
import org.knowm.xchart.VectorGraphicsEncoder;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYChartBuilder;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.sepaut.cli.args.Option;
import org.sepaut.cli.args.UsageException;
import org.sepaut.cli.count.Counts.Row;
import org.sepaut.construct.Kind;

/** States against whichever parameter varies, with a line for each kind. */
public record Plot(String name, Counts.Request request) {
  /** Okabe and Ito's colours, which readers with colour blindness can tell apart. */
  private static final List<Integer> PALETTE =
      List.of(0xE69F00, 0x56B4E9, 0x0072B2, 0xD55E00, 0xCC79A7, 0x000000, 0x009E73);

  private static final int WIDTH = 900;
  private static final int HEIGHT = 560;
  private static final int LEGEND_LINE = 30;
  private static final float[] SOLID = {};
  private static final float[] DASHED = {6, 5};
  private static final float[] LONG_DASHED = {14, 4};
  private static final float[] DOTTED = {2, 3};
  private static final int MAX_MARKED_POINTS = 40;

  public Plot {
    if (!hasEnding(name, ".svg") && !hasEnding(name, ".png")) {
      throw new UsageException(Option.PLOT + " " + name + " must end in .svg or .png.");
    }
    if (request.coloursVary() == request.boundsVary()) {
      throw new UsageException(
          Option.PLOT
              + " needs several values for one of -c and the bound, and a single value for the"
              + " other.");
    }
  }

  private static boolean hasEnding(String name, String ending) {
    return name.toLowerCase(Locale.ROOT).endsWith(ending);
  }

  public void draw(Counts counts, OutputStream out) throws IOException {
    try {
      XYChart chart =
          chart(counts.rows.stream().sorted(Comparator.comparingDouble(this::x)).toList());
      if (hasEnding(name, ".png")) {
        BitmapEncoder.saveBitmap(chart, out, BitmapEncoder.BitmapFormat.PNG);
      } else {
        ByteArrayOutputStream svg = new ByteArrayOutputStream();
        VectorGraphicsEncoder.saveVectorGraphic(
            chart, svg, VectorGraphicsEncoder.VectorGraphicsFormat.SVG);
        out.write(withStableIds(svg.toString(UTF_8)).getBytes(UTF_8));
      }
    } catch (LinkageError | InternalError e) {
      throw new IOException(
          "cannot plot, since this Java has no fonts; install fontconfig and a font, or a JDK that"
              + " is not headless ("
              + e
              + ")",
          e);
    }
  }

  private String boundsLetter() {
    return request.bounded().equals("vertices") ? "n" : request.bounded().substring(0, 1);
  }

  private String boundsTitle() {
    return (request.bounded().equals("vertices") ? "" : request.bounded() + " ")
        + "vertices "
        + boundsLetter();
  }

  private double x(Row row) {
    return request.boundsVary() ? (double) row.bound() : row.colours();
  }

  private XYChart chart(List<Row> rows) {
    Row first = rows.get(0);
    XYChart chart =
        new XYChartBuilder()
            .width(WIDTH)
            .height(
                Math.max(
                    HEIGHT, request.measure() ? LEGEND_LINE * (3 * request.kinds().size() + 4) : 0))
            .title(
                request.boundsVary()
                    ? "States for c = " + first.colours()
                    : "States for " + boundsLetter() + " = " + first.bound())
            .xAxisTitle(request.boundsVary() ? boundsTitle() : "colours c")
            .yAxisTitle("states")
            .build();
    List<Marker> markers =
        List.of(
            SeriesMarkers.CIRCLE,
            SeriesMarkers.SQUARE,
            SeriesMarkers.CROSS,
            SeriesMarkers.DIAMOND,
            SeriesMarkers.PLUS,
            SeriesMarkers.TRIANGLE_DOWN,
            SeriesMarkers.TRIANGLE_UP);
    for (int i = 0; i < request.kinds().size(); i++) {
      Kind kind = request.kinds().get(i);
      int column = i;
      // A kind looks the same in every plot, whichever others are in it.
      int style = List.of(Kind.values()).indexOf(kind);
      Color colour = new Color(PALETTE.get(style % PALETTE.size()));
      // Two pairs of kinds all but coincide; dashes let the lower line show through.
      boolean dashed = !request.measure() && (kind == Kind.COLOUR || kind == Kind.FEARNLEY);
      addLine(
              chart,
              kind.toString(),
              rows,
              row -> Optional.of(row.sizes().get(column).states()),
              colour,
              dashed ? DASHED : SOLID)
          .ifPresent(
              line ->
                  line.setMarker(
                      rows.size() > MAX_MARKED_POINTS
                          ? SeriesMarkers.NONE
                          : markers.get(style % markers.size())));
      addLine(
          chart,
          kind + ", reachable",
          rows,
          row -> row.sizes().get(column).reachable(),
          colour,
          LONG_DASHED);
      addLine(
          chart,
          kind + ", minimal",
          rows,
          row -> row.sizes().get(column).minimal(),
          colour,
          DOTTED);
    }
    addLine(chart, "lower bound", rows, Row::lowerBound, Color.GRAY, DASHED);
    style(chart);
    return chart;
  }

  /** Adds a line through the rows that have a value, if any has. */
  private Optional<XYSeries> addLine(
      XYChart chart,
      String label,
      List<Row> rows,
      Function<Row, Optional<BigInteger>> states,
      Color colour,
      float[] dashes) {
    List<Row> known = rows.stream().filter(row -> states.apply(row).isPresent()).toList();
    if (known.isEmpty()) {
      return Optional.empty();
    }
    XYSeries line =
        chart.addSeries(
            label,
            known.stream().mapToDouble(this::x).toArray(),
            known.stream()
                .mapToDouble(row -> states.apply(row).orElseThrow().doubleValue())
                .toArray());
    line.setLineColor(colour);
    line.setMarkerColor(colour);
    line.setMarker(SeriesMarkers.NONE);
    line.setLineStyle(
        new BasicStroke(
            2,
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_ROUND,
            1,
            dashes.length > 0 ? dashes : null,
            0));
    return Optional.of(line);
  }

  private static void style(XYChart chart) {
    XYStyler styler = chart.getStyler();
    Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 15);
    styler.setLocale(Locale.ROOT);
    styler.setChartBackgroundColor(Color.WHITE);
    styler.setPlotGridLinesColor(new Color(0xE8E8E8));
    styler.setLegendPosition(Styler.LegendPosition.OutsideE);
    styler.setLegendBorderColor(Color.WHITE);
    styler.setChartTitleFont(font.deriveFont(Font.BOLD));
    styler.setLegendFont(font);
    styler.setAxisTitleFont(font);
    styler.setAxisTickLabelsFont(font.deriveFont(13f));
    styler.setPlotGridLinesStroke(new BasicStroke(1));
    Collection<XYSeries> lines = chart.getSeriesMap().values();
    Axis x = Axis.fitting(lines.stream().map(XYSeries::getXData).toList());
    Axis y = Axis.fitting(lines.stream().map(XYSeries::getYData).toList());
    for (XYSeries line : lines) {
      chart.updateXYSeries(
          line.getName(), x.place(line.getXData()), y.place(line.getYData()), null);
    }
    // XChart puts ticks on the data itself if that is evenly spaced, however crowded or odd they
    // then are.
    XYSeries uneven =
        chart.addSeries("uneven", new double[] {x.offBeat()}, new double[] {y.offBeat()});
    uneven.setShowInLegend(false);
    uneven.setMarker(SeriesMarkers.NONE);
    styler.setXAxisTickMarkSpacingHint(x.tickSpacing(WIDTH * 2 / 3));
    styler.setYAxisTickMarkSpacingHint(y.tickSpacing(chart.getHeight() * 2 / 3));
    styler.setxAxisTickLabelsFormattingFunction(x::label);
    styler.setyAxisTickLabelsFormattingFunction(y::label);
  }

  /** The library names clipping paths by their hash codes, which differ from run to run. */
  private static String withStableIds(String svg) {
    Map<String, String> ids = new HashMap<>();
    return Pattern.compile("clip-?[0-9]+")
        .matcher(svg)
        .replaceAll(id -> ids.computeIfAbsent(id.group(), old -> "clip" + ids.size()))
        .replace("\r", "");
  }
}
