package org.sepaut.cli.source;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.sepaut.cli.args.Arguments;
import org.sepaut.cli.args.Option;
import org.sepaut.cli.args.UsageException;
import org.sepaut.cli.terminal.Console;
import org.sepaut.cli.terminal.Outputs;
import org.sepaut.construct.Execution;
import org.sepaut.construct.GameView;
import org.sepaut.export.Format;
import org.sepaut.verify.ParityGame;

/**
 * The files that a game goes to: a drawing or a graph if the ending says so, and otherwise
 * PGSolver's text.
 */
public record GameFiles(List<String> names, Styling styling) {
  /** Endings that plainly promise something other than PGSolver's text. */
  private static final Set<String> OTHER_ENDINGS =
      Set.of(
          "json", "jsonl", "xml", "yaml", "yml", "tsv", "xls", "xlsx", "doc", "docx", "md", "cnf",
          "jpg", "jpeg", "gif", "bmp", "tif", "tiff", "webp", "eps", "ps", "gml", "gexf", "ehoa");

  /** Takes the values of an option, or else the names {@code otherwise}. */
  public static GameFiles of(Arguments arguments, Option option, List<String> otherwise) {
    List<String> names = arguments.distinct(option, otherwise);
    for (String name : names) {
      Optional<Format> format = Format.ofFile(Arguments.path(name));
      if (format.isPresent()
          ? !format.get().takesGames()
          : OTHER_ENDINGS.contains(Outputs.ending(name))) {
        throw new UsageException(
            option
                + " writes a game, so "
                + name
                + " has the wrong ending. Use .pg, .tex, .dot, .graphml, .svg, .png or .pdf.");
      }
    }
    return new GameFiles(
        names,
        Styling.of(
            arguments, names.stream().flatMap(name -> formatOf(name).stream()).toList(), true));
  }

  private static Optional<Format> formatOf(String name) {
    return Format.ofFile(Arguments.path(name)).filter(Format::takesGames);
  }

  /** Throws if a game is too large for one of the files. */
  public void checkLimits(ParityGame game) {
    for (String name : names) {
      if (formatOf(name).isPresent()) {
        formatOf(name).get().checkLimits(game.view());
      }
    }
  }

  /** Writes all the files, which must be open, and puts them in place. */
  public void write(
      Supplier<GameView> drawing,
      Outputs.Text text,
      Outputs outputs,
      Console console,
      Execution execution)
      throws IOException {
    for (String name : names) {
      Optional<Format> format = formatOf(name);
      if (format.isPresent()) {
        styling.write(
            name,
            format.get().prepare(drawing.get(), styling.style()),
            outputs,
            console,
            execution);
      } else {
        outputs.writeText(name, text);
      }
    }
    outputs.commit();
  }
}
