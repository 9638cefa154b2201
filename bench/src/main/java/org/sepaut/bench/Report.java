package org.sepaut.bench;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prints Markdown tables. */
final class Report {
  private Report() {}

  static void header(String... columns) {
    System.out.println();
    row((Object[]) columns);
    System.out.println("|---".repeat(columns.length) + "|");
  }

  static void row(Object... cells) {
    System.out.println(
        Stream.of(cells)
            .map(
                cell ->
                    cell instanceof Double number
                        ? number(number)
                        : cell instanceof Long count
                            ? String.format(Locale.ROOT, "%,d", count)
                            : cell.toString())
            .collect(Collectors.joining(" | ", "| ", " |")));
  }

  static String number(double value) {
    return String.format(Locale.ROOT, value < 10 ? "%.2f" : "%.1f", value);
  }

  static void ratios() {
    header("job", "seconds", "against", "seconds", "ratio", "aim");
  }

  static void reaches() {
    header("job", "seconds", "peak MB", "aim in seconds");
  }

  static void within(String job, Runner.Timing timing, double aim) {
    row(job, timing.seconds(), timing.megabytes(), aim("at most", aim, timing.seconds() <= aim));
  }

  static void atMost(String job, double seconds, String against, double baseline, double aim) {
    row(
        job,
        seconds,
        against,
        baseline,
        seconds / baseline,
        aim("at most", aim, seconds / baseline <= aim));
  }

  static void memoryAtMost(String job, long megabytes, String against, long baseline, double aim) {
    double ratio = (double) megabytes / baseline;
    row(
        job,
        megabytes + " MB",
        against,
        baseline + " MB",
        ratio,
        aim("at most", aim, ratio <= aim));
  }

  static void faster(String job, double seconds, String against, double baseline, double aim) {
    row(
        job,
        seconds,
        against,
        baseline,
        number(baseline / seconds) + " times faster",
        aim("at least", aim, baseline / seconds >= aim));
  }

  static String aim(String relation, double aim, boolean met) {
    return relation
        + " "
        + BigDecimal.valueOf(aim).stripTrailingZeros().toPlainString()
        + (met ? "" : ", **missed**");
  }

  static void skipped(String job, String program) {
    row(job, "", program + " is not on the PATH", "", "", "");
  }
}
