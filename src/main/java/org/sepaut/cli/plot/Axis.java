package org.sepaut.cli.count;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * The scale of one axis of a {@link Plot}. XChart's own logarithmic axes label every power of ten,
 * which is unreadable over many, so exponents are plotted on a linear axis instead.
 *
 * @param base 2 if all values are its powers, else 10, or {@link #LINEAR}
 * @param first the lowest position
 * @param span the distance from there to the highest
 */
record Axis(int base, double first, double span) {
  private static final int LINEAR = 1;
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
  private static final int LEAST_TICK_SPACING = 60;

  static Axis fitting(List<double[]> lines) {
    double[] values = lines.stream().flatMapToDouble(Arrays::stream).sorted().toArray();
    double[] ends = {values[0], values[values.length - 1]};
    int base =
        ends[0] <= 0 || ends[1] / ends[0] < 100
            ? LINEAR
            : Arrays.stream(values)
                    .allMatch(value -> value == Math.scalb(1.0, Math.getExponent(value)))
                ? 2
                : 10;
    double[] placed = new Axis(base, 0, 0).place(ends);
    return new Axis(base, placed[0], placed[1] - placed[0]);
  }

  double[] place(double[] values) {
    return Arrays.stream(values)
        .map(
            value ->
                base == LINEAR
                    ? value
                    : base == 2 ? Math.getExponent(value) : StrictMath.log10(value))
        .toArray();
  }

  /** Returns a position within the data that no even spacing has. */
  double offBeat() {
    return first + span / Math.PI;
  }

  /**
   * Returns a spacing that keeps ticks on whole positions, on an axis a little over so many pixels.
   */
  int tickSpacing(int pixels) {
    return (int) Math.max(LEAST_TICK_SPACING, pixels / Math.max(1, span));
  }

  String label(double position) {
    boolean whole = Math.abs(position - Math.rint(position)) < 1e-9;
    if (base == LINEAR) {
      return whole ? plain(position) : " ";
    }
    if (!whole) {
      return plain(Math.pow(base, position));
    }
    StringBuilder label = new StringBuilder().append(base);
    Long.toString(Math.round(position))
        .chars()
        .forEach(c -> label.append(c == '-' ? '⁻' : SUPERSCRIPTS.charAt(c - '0')));
    return label.toString();
  }

  private static String plain(double value) {
    return String.format(Locale.ROOT, value < 1e10 ? "%,.0f" : "%.2e", value);
  }
}
