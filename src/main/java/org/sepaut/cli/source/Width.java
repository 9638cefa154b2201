package org.sepaut.cli.source;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sepaut.cli.args.Arguments;
import org.sepaut.cli.args.Option;
import org.sepaut.cli.args.UsageException;
import org.sepaut.cli.terminal.Console;
import org.sepaut.export.Style;

/** The width, in points, that LaTeX output should keep to. */
public record Width(double points, boolean isGiven) {
  private static final Pattern LENGTH =
      Pattern.compile("(\\d{1,6}\\.?\\d{0,9}|\\.\\d{1,9})\\s*(pt|cm|mm|in)?");
  private static final double INCH = 72.27;
  private static final int LEAST = 72;

  /** TeX has no length past 16,383 pt. */
  private static final int MOST = 5000;

  /** Refuses the option unless some output is LaTeX. */
  public static Width of(Arguments arguments, boolean writesLatex) {
    if (!writesLatex) {
      arguments.forbid(
          "applies to LaTeX only, and no output is a .tex file", List.of(Option.WIDTH));
    }
    return arguments
        .text(Option.WIDTH)
        .map(text -> new Width(parse(text), true))
        .orElse(new Width(Style.DEFAULT.width(), false));
  }

  private static double parse(String text) {
    Matcher length = LENGTH.matcher(text.strip().toLowerCase(Locale.ROOT));
    double points =
        !length.matches()
            ? 0
            : Double.parseDouble(length.group(1))
                * switch (String.valueOf(length.group(2))) {
                  case "in" -> INCH;
                  case "cm" -> INCH / 2.54;
                  case "mm" -> INCH / 25.4;
                  default -> 1;
                };
    if (points < LEAST || points > MOST) {
      throw new UsageException(
          Option.WIDTH
              + " must be a length from "
              + LEAST
              + " to "
              + MOST
              + " pt, such as 240pt, 8.5cm or 3.3in, not '"
              + text
              + "'.");
    }
    return points;
  }

  /** Tells if an output has come out wider. */
  public void check(String name, double actual, Console console) {
    if (actual > points) {
      console.note(
          (name.equals(Console.STANDARD_STREAM) ? "this" : name)
              + " is about "
              + (int) Math.ceil(actual)
              + " pt wide, and does not fit "
              + Math.round(points)
              + " pt with text of 7 pt or more");
    }
  }
}
