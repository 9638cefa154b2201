package org.sepaut.cli.plot;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.LongStream;

/**
 * The scale of one axis of a {@link Plot}. XChart's own logarithmic axes label every power of ten,
 * which is too many or too few, so exponents are plotted on a linear axis instead.
 *
 * @param base 2 if all values are its powers or span few powers of ten, else 10, or {@link #LINEAR}
 * @param first the lowest position
 * @param span the distance from there to the highest
 */
record Axis(int base, double first, double span) {
  static final int LINEAR = 1;

  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
  private static final int LEAST_TICK_SPACING = 40;

  /** Up to this exponent, a power of two is shorter to read as a number. */
  private static final int MAX_SPELLED_OUT = 13;

  static Axis fitting(List<double[]> lines) {
    double[] values = lines.stream().flatMapToDouble(Arrays::stream).sorted().toArray();
    double[] ends = {values[0], values[values.length - 1]};
    double ratio = ends[1] / ends[0];
    boolean powersOfTwo =
        Arrays.stream(values).allMatch(value -> value == Math.scalb(1.0, Math.getExponent(value)));
    int base =
        ends[0] <= 0 || ratio < (powersOfTwo ? 16 : 100)
            ? LINEAR
            : powersOfTwo || ratio < 1e4 ? 2 : 10;
    double[] placed = new Axis(base, 0, 0).place(ends);
    return placed[0] == placed[1]
        ? new Axis(base, placed[0] - 1, 2)
        : new Axis(base, placed[0], placed[1] - placed[0]);
  }

  double[] place(double[] values) {
    return Arrays.stream(values)
        .map(value -> base == LINEAR ? value : base == 10 ? StrictMath.log10(value) : log2(value))
        .toArray();
  }

  /** Exact on the powers of two. */
  private static double log2(double value) {
    int exponent = Math.getExponent(value);
    return exponent + StrictMath.log(Math.scalb(value, -exponent)) / StrictMath.log(2);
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

  /** Returns at most so many exponents, evenly spaced within the data. */
  LongStream exponents(int most) {
    long step = (long) Math.ceil((span + 1) / most);
    return LongStream.iterate(
        (long) Math.ceil(first / step) * step,
        exponent -> exponent <= first + span,
        exponent -> exponent + step);
  }

  boolean spellsOut() {
    return base == 2 && first + span < MAX_SPELLED_OUT + 1;
  }

  String label(double position) {
    if (Math.abs(position - Math.rint(position)) > 1e-9) {
      return " ";
    }
    if (base == LINEAR || spellsOut()) {
      double value = base == LINEAR ? position : Math.pow(base, Math.rint(position));
      return String.format(Locale.ROOT, value < 1e10 ? "%,.0f" : "%.2e", value);
    }
    StringBuilder label = new StringBuilder().append(base);
    Long.toString(Math.round(position))
        .chars()
        .forEach(c -> label.append(c == '-' ? '⁻' : SUPERSCRIPTS.charAt(c - '0')));
    return label.toString();
  }
}
