package org.sepaut.cli.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.sepaut.cli.args.Notes;
import org.sepaut.cli.args.Option;
import org.sepaut.cli.args.Spelling;
import org.sepaut.cli.load.Loader;
import org.sepaut.cli.load.SizeAdvice;
import org.sepaut.cli.output.GameOutput;
import org.sepaut.cli.output.Outputs;
import org.sepaut.cli.parse.Arguments;
import org.sepaut.cli.parse.OutputOptions;
import org.sepaut.cli.parse.SourceOptions;
import org.sepaut.cli.report.GameNotes;
import org.sepaut.cli.terminal.Console;
import org.sepaut.cli.terminal.Status;
import org.sepaut.construct.Construction;
import org.sepaut.construct.Convention;
import org.sepaut.construct.Execution;
import org.sepaut.construct.Kind;
import org.sepaut.construct.Parity;
import org.sepaut.construct.StateLimitException;
import org.sepaut.construct.Update;
import org.sepaut.export.Format;
import org.sepaut.verify.Direction;
import org.sepaut.verify.ParityGame;
import org.sepaut.verify.PgSolver;
import org.sepaut.verify.Solution;
import org.sepaut.verify.Solver;

/** {@code sepaut solve}. */
final class SolveCommand implements Command {

  @Override
  public Help help() {
    return new Help(
        "GAME [-k KIND] [-u UPDATE] [--direction D] [-o FILE]... [OPTION]...",
        """
        Solves a parity game in PGSolver format (also .gz or .bz2; - is standard input) with the
        smallest automata that suffice, and prints the solution or draws the solved game.

        The default is value iteration, which also gives both players' verified strategies. With -u
        basic prefer --direction forward: its backward automaton can be exponentially large.
        """,
        """
        echo '0 2 0 1; 1 1 1 0,2; 2 3 1 2;' | sepaut solve - --parity min
        echo '0 2 0 0;' | sepaut solve - -u basic --direction forward -o game.sol -o game.dot
        """,
        Map.of(
            Option.UPDATE,
            "basic or antagonistic (default)",
            Option.DIRECTION,
            "forward or backward (default)",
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
        Option.EDITOR,
        Option.DIRECTION,
        Option.FULL_BOUND);
  }

  /**
   * The {@code kinds} are tried in turn: the one that is named, or else the default and then {@code
   * tree}.
   */
  private record Request(
      String game,
      Optional<Parity> parity,
      List<Kind> kinds,
      Update update,
      Direction direction,
      boolean fullBound,
      GameOutput output) {}

  private static Request parse(Arguments arguments, Notes notes) {
    Kind kind = SourceOptions.kind(arguments);
    Direction direction =
        arguments.choice(Option.DIRECTION, Direction.values()).orElse(Direction.BACKWARD);
    boolean fullBound = arguments.has(Option.FULL_BOUND);
    if (kind.countsAllVertices() && !(fullBound && direction == Direction.FORWARD)) {
      notes.note(kind + " is tree here; it differs only with --full-bound --direction forward");
    }
    return new Request(
        SourceOptions.game(arguments),
        arguments.choice(Option.PARITY, Parity.values()),
        arguments.has(Option.KIND) ? List.of(kind) : List.of(kind, Kind.TREE),
        SourceOptions.update(arguments, kind, Update.ANTAGONISTIC),
        direction,
        fullBound,
        OutputOptions.forGame(arguments));
  }

  @Override
  public Status run(Arguments arguments, Console console, Execution execution) throws IOException {
    Request request = parse(arguments, console);
    try (Outputs outputs = new Outputs(console, execution)) {
      outputs.open(request.output().files().keySet(), List.of(request.game()));
      ParityGame game = new Loader(console, execution).loadGame(request.game(), request.parity());
      request.output().checkLimits(game);
      Solution solution = ask(request, game, execution);
      Status status =
          request
              .output()
              .write(
                  () -> game.view(solution), out -> PgSolver.write(game, solution, out), outputs);
      summarise(request, game, solution, console);
      return status;
    }
  }

  private static Solution ask(Request request, ParityGame game, Execution execution) {
    List<Function<Convention, Construction>> constructions = new ArrayList<>();
    request
        .kinds()
        .forEach(
            kind ->
                constructions.add(
                    convention -> Construction.of(kind, request.update(), convention)));
    try {
      return request.fullBound()
          ? Solver.solveWithFullBound(game, constructions.get(0), request.direction(), execution)
          : Solver.solveWithGrowingBound(game, constructions, request.direction(), execution);
    } catch (StateLimitException e) {
      throw SizeAdvice.forGame(
          e, game, request.kinds().get(request.kinds().size() - 1), request.fullBound());
    }
  }

  private static void summarise(Request request, ParityGame game, Solution solution, Notes notes) {
    Kind kind = request.kinds().get(solution.construction());
    if (solution.construction() > 0) {
      notes.note(
          "the "
              + request.kinds().get(0)
              + " automaton would have too many states to number, so starting again with -k "
              + kind);
    }
    GameNotes summary = new GameNotes(game, notes);
    summary.describe(request.parity().isPresent());
    summary.summarise(
        solution,
        kind + ", " + request.update() + " update, " + request.direction(),
        request.fullBound());
    if (request.direction() == Direction.BACKWARD && request.update() == Update.ANTAGONISTIC) {
      solution
          .whyNoStrategies()
          .ifPresent(
              reason ->
                  notes.warn(
                      "no strategies: "
                          + reason
                          + "."
                          + (kind == Kind.TREE ? "" : " -k tree has the fewest states.")));
    }
  }
}
