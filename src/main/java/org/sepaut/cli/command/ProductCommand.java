package org.sepaut.cli.command;

import java.io.IOException;
import java.util.List;
import org.sepaut.cli.args.Arguments;
import org.sepaut.cli.args.Option;
import org.sepaut.cli.source.GameOptions;
import org.sepaut.cli.terminal.Console;
import org.sepaut.cli.terminal.Outputs;
import org.sepaut.cli.terminal.Status;
import org.sepaut.construct.Automaton;
import org.sepaut.construct.Execution;
import org.sepaut.construct.Kind;
import org.sepaut.construct.Update;
import org.sepaut.text.phrase.Phrases;
import org.sepaut.verify.ParityGame;
import org.sepaut.verify.PgSolver;
import org.sepaut.verify.Product;

/** {@code sepaut product}. */
final class ProductCommand implements Command {
  @Override
  public List<String> usage() {
    return List.of("GAME [-k KIND] [-u UPDATE] [-o FILE]... [OPTION]...");
  }

  @Override
  public String description() {
    return "Writes the reachability game on the reachable part of game x automaton, as PGSolver"
        + " text unless a file's ending names another format. Its first vertices are the"
        + " game's own, in increasing order and with the initial state, and they have the"
        + " game's winners.";
  }

  @Override
  public List<String> examples() {
    return List.of(
        "echo '0 2 0 1; 1 1 1 0,2; 2 3 1 2;' | sepaut product - -k tree | sepaut solve -",
        "echo '0 2 0 1; 1 1 1 0;' | sepaut product - -o product.pg -o product.graphml");
  }

  @Override
  public List<Option> options() {
    return List.of(
        Option.PARITY,
        Option.KIND,
        Option.UPDATE,
        Option.GAME_OUTPUTS,
        Option.WIDTH,
        Option.NO_LEGEND,
        Option.EDITOR,
        Option.MAX_VERTICES);
  }

  @Override
  public Status run(Arguments arguments, Console console, Execution execution) throws IOException {
    Kind kind = arguments.choice(Option.KIND, Kind.values()).orElse(Kind.COLOUR);
    Update update = arguments.choice(Option.UPDATE, Update.values()).orElse(Update.BASIC);
    GameOptions source = GameOptions.of(arguments);
    try (Outputs outputs = new Outputs(console, execution)) {
      ParityGame game = source.load(console, outputs);
      // The limit is the product's. Of the automaton only the states that plays reach are computed.
      Automaton automaton =
          GameOptions.forwards(kind, update, game)
              .build(execution.withMaxStates(Integer.MAX_VALUE));
      ParityGame product = Product.of(game, (colours, even) -> automaton, execution);
      source.outputs().checkLimits(product);
      source
          .outputs()
          .write(product::view, out -> PgSolver.write(product, out), outputs, console, execution);
      source.describe(game, console);
      console.note(
          "automaton: " + kind + ", " + update + " update, " + automaton.size() + " states");
      console.note(
          "product: "
              + Phrases.vertices(product.size())
              + (game.start().isPresent()
                  ? "; its vertex " + game.start().getAsInt() + " is the game's start vertex"
                  : ""));
    }
    return Status.DONE;
  }
}
