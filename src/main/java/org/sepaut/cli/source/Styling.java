package org.sepaut.cli.source;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
import org.sepaut.cli.args.Arguments;
import org.sepaut.cli.args.Option;
import org.sepaut.cli.terminal.Console;
import org.sepaut.cli.terminal.Outputs;
import org.sepaut.construct.Execution;
import org.sepaut.export.Format;
import org.sepaut.export.PreparedOutput;
import org.sepaut.export.Style;

/** The options that shape a drawing, of an automaton or of a game. */
public record Styling(Style style, Width width) {
  public static final List<Option> OPTIONS = List.of(Option.WIDTH, Option.NO_LEGEND, Option.EDITOR);

  /** Refuses an option that none of the formats heeds. */
  static Styling of(Arguments arguments, Collection<Format> formats, boolean hasLegend) {
    if (!formats.contains(Format.GRAPHML)) {
      arguments.forbid("applies to GraphML only, and no output is GraphML", List.of(Option.EDITOR));
    }
    if (!hasLegend
        || formats.stream().noneMatch(format -> format == Format.DOT || format.isPicture())) {
      arguments.forbid(
          "applies to games and trees in DOT and its pictures, and no output is one",
          List.of(Option.NO_LEGEND));
    }
    Width width = Width.of(arguments, formats.contains(Format.TIKZ));
    return new Styling(
        new Style(
            arguments
                .choice(Option.ENCODING, Style.Encoding.values())
                .orElse(Style.Encoding.ONE_HOT),
            arguments.has(Option.SAFETY),
            !arguments.has(Option.NO_NAMES),
            arguments.has(Option.AS_TREE),
            arguments.has(Option.LOOPS),
            arguments.has(Option.EDITOR),
            width.points(),
            !arguments.has(Option.NO_LEGEND)),
        width);
  }

  /** Writes one opened output, and returns whether it is a file that got all of it. */
  boolean write(
      String name, PreparedOutput content, Outputs outputs, Console console, Execution execution)
      throws IOException {
    boolean written = outputs.write(name, out -> content.writeTo(out, execution));
    content.width().ifPresent(points -> width.check(name, points, console));
    return written;
  }
}
