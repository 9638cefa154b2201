package org.sepaut.cli.command;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sepaut.cli.args.Option;
import org.sepaut.cli.args.Spelling;
import org.sepaut.cli.load.Loader;
import org.sepaut.cli.output.GameOutput;
import org.sepaut.cli.output.Outputs;
import org.sepaut.cli.parse.Arguments;
import org.sepaut.cli.parse.OutputOptions;
import org.sepaut.cli.parse.SourceOptions;
import org.sepaut.cli.report.GameNotes;
import org.sepaut.cli.terminal.Console;
import org.sepaut.cli.terminal.Status;
import org.sepaut.construct.Construction;
import org.sepaut.construct.Execution;
import org.sepaut.construct.Kind;
import org.sepaut.construct.Parity;
import org.sepaut.construct.Update;
import org.sepaut.export.Format;
import org.sepaut.verify.ParityGame;
import org.sepaut.verify.PgSolver;
import org.sepaut.verify.Product;

/** {@code sepaut product}. */
final class ProductCommand implements Command {

  @Override
  public Help help() {
    return new Help(
        "GAME [-k KIND] [-u UPDATE] [-o FILE]... [OPTION]...",
        """
        Writes the reachability game on the reachable part of game x automaton, as PGSolver text
        unless a file's ending names another format. Its first vertices are the game's own, in
        increasing order and with the initial state, and they have the game's winners.
        """,
        """
        echo '0 2 0 1; 1 1 1 0,2; 2 3 1 2;' | sepaut product - -k tree | sepaut solve -
        echo '0 2 0 1; 1 1 1 0;' | sepaut product - -o product.pg -o product.graphml
        """,
        Map.of(
            Option.OUTPUT,
            "write here, as PGSolver text or as "
                + Spelling.endings(Format::takesGames)
                + "; may be repeated"));
  }

  @Override
  public Set<Option> options() {
    return Option.of(
        Set.of(),
        Option.PARITY,
        Option.KIND,
        Option.UPDATE,
        Option.OUTPUT,
        Option.WIDTH,
        Option.NO_LEGEND,
        Option.EDITOR);
  }

  private record Request(
      String game, Optional<Parity> parity, Kind kind, Update update, GameOutput output) {}

  private static Request parse(Arguments arguments) {
    Kind kind = SourceOptions.kind(arguments);
    return new Request(
        SourceOptions.game(arguments),
        arguments.choice(Option.PARITY, Parity.values()),
        kind,
        SourceOptions.update(arguments, kind, Update.BASIC),
        OutputOptions.forGame(arguments));
  }

  @Override
  public Status run(Arguments arguments, Console console, Execution execution) throws IOException {
    Request request = parse(arguments);
    try (Outputs outputs = new Outputs(console, execution)) {
      outputs.open(request.output().files().keySet(), List.of(request.game()));
      ParityGame game = new Loader(console, execution).loadGame(request.game(), request.parity());
      Construction automaton = Construction.of(request.kind(), request.update(), game.convention());
      ParityGame product = Product.of(game, automaton, execution);
      request.output().checkLimits(product);
      Status status =
          request.output().write(product::view, out -> PgSolver.write(product, out), outputs);
      GameNotes summary = new GameNotes(game, console);
      summary.describe(request.parity().isPresent());
      summary.summarise(product, automaton);
      return status;
    }
  }
}
