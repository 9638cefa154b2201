package org.sepaut.cli.command;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.sepaut.cli.args.Arguments;
import org.sepaut.cli.args.Option;
import org.sepaut.cli.source.GameOptions;
import org.sepaut.cli.source.Refusal;
import org.sepaut.cli.terminal.Console;
import org.sepaut.cli.terminal.Outputs;
import org.sepaut.cli.terminal.Status;
import org.sepaut.construct.Construction;
import org.sepaut.construct.Execution;
import org.sepaut.construct.Kind;
import org.sepaut.construct.LimitException;
import org.sepaut.construct.StateLimitException;
import org.sepaut.construct.Update;
import org.sepaut.verify.Direction;
import org.sepaut.verify.ParityGame;
import org.sepaut.verify.PgSolver;
import org.sepaut.verify.Solution;
import org.sepaut.verify.Solver;

/** {@code sepaut solve}. */
final class SolveCommand implements Command {
  @Override
  public List<String> usage() {
    return List.of("GAME [-k KIND] [-u UPDATE] [--direction D] [-o FILE]... [OPTION]...");
  }

  @Override
  public String description() {
    return "Solves a parity game in PGSolver format (also .gz or .bz2; - is standard input) with"
        + " the smallest automata that suffice, and prints the solution or draws the solved"
        + " game.\n"
        + "The default is value iteration, which also gives both players' verified"
        + " strategies. With -u basic prefer --direction forward: its backward automaton can"
        + " be exponentially large.";
  }

  @Override
  public List<String> examples() {
    return List.of(
        "echo '0 2 0 1; 1 1 1 0,2; 2 3 1 2;' | sepaut solve - --parity min",
        "echo '0 2 0 0;' | sepaut solve - -u basic --direction forward -o game.sol -o game.dot");
  }

  @Override
  public List<Option> options() {
    return List.of(
        Option.PARITY,
        Option.KIND,
        Option.SOLVE_UPDATE,
        Option.SOLVE_DIRECTION,
        Option.FULL_BOUND,
        Option.GAME_OUTPUTS,
        Option.WIDTH,
        Option.NO_LEGEND,
        Option.EDITOR,
        Option.MAX_STORED);
  }

  /** How a game is solved. */
  private record Method(Kind kind, Update update, Direction direction, boolean fullBound) {
    Solution solve(ParityGame game, Execution execution) {
      // Nothing is stored by building, so the solver applies the limit, to what it does store.
      Execution building = fullBound ? execution : execution.withMaxStates(Integer.MAX_VALUE);
      Solver solver =
          new Solver(
              (colours, even) ->
                  (readsWholePlays() ? whole(game) : new Construction(kind, update, colours, even))
                      .build(building),
              direction,
              execution);
      return fullBound ? solver.solve(game) : solver.solveWithGrowingBound(game);
    }

    /** Only then is the automaton for this very game, so that {@code slim} can use its size. */
    boolean readsWholePlays() {
      return fullBound && direction == Direction.FORWARD;
    }

    Construction whole(ParityGame game) {
      return readsWholePlays()
          ? GameOptions.forwards(kind, update, game)
          : new Construction(kind, update, game.colours(), game.evenVertices());
    }

    boolean givesStrategies() {
      return direction == Direction.BACKWARD && update == Update.ANTAGONISTIC;
    }

    @Override
    public String toString() {
      return kind + ", " + update + " update, " + direction;
    }
  }

  @Override
  public Status run(Arguments arguments, Console console, Execution execution) throws IOException {
    Method method =
        new Method(
            arguments.choice(Option.KIND, Kind.values()).orElse(Kind.COLOUR),
            arguments.choice(Option.SOLVE_UPDATE, Update.values()).orElse(Update.ANTAGONISTIC),
            arguments.choice(Option.SOLVE_DIRECTION, Direction.values()).orElse(Direction.BACKWARD),
            arguments.has(Option.FULL_BOUND));
    GameOptions source = GameOptions.of(arguments);
    try (Outputs outputs = new Outputs(console, execution)) {
      ParityGame game = source.load(console, outputs);
      source.outputs().checkLimits(game);
      if (method.fullBound()) {
        Refusal.checkGame(method.whole(game), execution);
      }
      if (method.kind().countsAllVertices() && !method.readsWholePlays()) {
        console.note(
            method.kind() + " is tree here; it differs only with --full-bound --direction forward");
      }
      Solved solved = solve(game, method, !arguments.has(Option.KIND), console, execution);
      Solution solution = solved.solution();
      source
          .outputs()
          .write(
              () -> game.view(solution),
              out -> PgSolver.write(game, solution, out),
              outputs,
              console,
              execution);
      source.describe(game, console);
      summarise(game, solved.method(), solution, console);
    }
    return Status.DONE;
  }

  private record Solved(Method method, Solution solution) {}

  private static Solved solve(
      ParityGame game, Method method, boolean anyKind, Console console, Execution execution) {
    try {
      return new Solved(method, method.solve(game, execution));
    } catch (StateLimitException e) {
      if (!Refusal.isPastEveryLimit(e)) {
        throw new LimitException(
            e.getMessage()
                + "."
                + Refusal.remedy(e)
                + " If only the solution matters, a solver such as Oink will find it.");
      }
      if (!anyKind) {
        throw new LimitException(
            e.getMessage()
                + ". No --max-states will do. "
                + (method.kind() == Kind.TREE ? "A" : "-k tree has fewer states, and a")
                + " solver such as Oink will solve the game.");
      }
      console.note(
          "the "
              + method.kind()
              + " automaton would have too many states to number, so starting again with -k tree");
      return solve(
          game,
          new Method(Kind.TREE, method.update(), method.direction(), method.fullBound()),
          false,
          console,
          execution);
    }
  }

  private static void summarise(
      ParityGame game, Method method, Solution solution, Console console) {
    console.note(
        "automaton: "
            + method
            + (method.fullBound()
                ? ", "
                : "; the largest bound was "
                    + solution.bound()
                    + ", and the largest automaton had ")
            + solution.work().states()
            + " states");
    Optional<Solution.Work> dual = solution.dualWork();
    console.note(
        "work: "
            + steps(solution.work())
            + (dual.isPresent()
                ? ", and "
                    + steps(dual.get())
                    + " on "
                    + dual.get().states()
                    + " states for Even's strategy"
                : ""));
    console.note(solution.toString());
    game.start()
        .ifPresent(
            start ->
                console.note(
                    solution.winner(start) + " wins the start vertex, " + game.identifier(start)));
    if (method.givesStrategies() && solution.whyNoStrategies().isPresent()) {
      console.warn(
          "no strategies: "
              + solution.whyNoStrategies().get()
              + "."
              + (method.kind() == Kind.TREE ? "" : " -k tree has the fewest states."));
    }
  }

  private static String steps(Solution.Work work) {
    return work.steps() + " " + work.unit();
  }
}
