package org.sepaut.cli.command;

import java.io.IOException;
import java.io.StringWriter;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sepaut.cli.args.Arguments;
import org.sepaut.cli.args.Option;
import org.sepaut.cli.args.UsageException;
import org.sepaut.cli.report.SmallestReport;
import org.sepaut.cli.source.AutomatonFiles;
import org.sepaut.cli.source.AutomatonOptions;
import org.sepaut.cli.source.ConventionOptions;
import org.sepaut.cli.source.Refusal;
import org.sepaut.cli.terminal.Console;
import org.sepaut.cli.terminal.Outputs;
import org.sepaut.cli.terminal.Status;
import org.sepaut.construct.Automaton;
import org.sepaut.construct.Construction;
import org.sepaut.construct.Convention;
import org.sepaut.construct.Execution;
import org.sepaut.construct.Kind;
import org.sepaut.construct.TransitionTable;
import org.sepaut.construct.Update;
import org.sepaut.export.Style;
import org.sepaut.verify.Smallest;

/** {@code sepaut smallest}. */
final class SmallestCommand implements Command {
  private static final long DEFAULT_SECONDS = 60;
  private static final long MAX_SECONDS = Integer.MAX_VALUE;

  /** A larger kind is far out of reach, and is built and proved only if it is wanted. */
  private static final BigInteger MAX_STATES_PROVED = BigInteger.valueOf(5000);

  private static final String OUT_OF_REACH = "this class is far too large for a search";

  @Override
  public List<String> usage() {
    return List.of("-c C BOUND [-o FILE]... [OPTION]...");
  }

  @Override
  public String description() {
    return "Finds the fewest states of a deterministic automaton that separates every game within"
        + " the bounds, and one that has them. It searches the strong separators, which"
        + " accept every play that Even wins in any game, unless --weak is given. About 25"
        + " states are in reach, and 8 with --weak. Exits with 0 if it has the exact number,"
        + " and with 3 and the bounds that it has reached if not.\n"
        + "BOUND is -e E, --odd O, -n N, or a cap on each even colour.";
  }

  @Override
  public List<String> examples() {
    return List.of(
        "sepaut smallest -c 6 -n 4",
        "sepaut smallest -c 4 --at-most 2:2,4:2 -o best.nwk --cnf none.cnf",
        "sepaut smallest -c 6 -n 2 --safety --accepts even --weak --json");
  }

  @Override
  public List<Option> options() {
    return Option.join(
        Option.join(
            AutomatonOptions.CLASS,
            List.of(Option.WEAK, Option.TIME_LIMIT, Option.CNF, Option.JSON)),
        Option.join(AutomatonFiles.OPTIONS, List.of(Option.MAX_STATES)));
  }

  @Override
  public Status run(Arguments arguments, Console console, Execution execution) throws IOException {
    arguments.operands(0);
    Convention convention = AutomatonOptions.convention(arguments, "");
    boolean weak = arguments.has(Option.WEAK);
    if (weak && convention.games().mostVertices().isEmpty()) {
      throw new UsageException(
          Option.WEAK + " needs a bound on all vertices: give " + Option.VERTICES + ".");
    }
    long seconds =
        arguments.isNone(Option.TIME_LIMIT)
            ? MAX_SECONDS
            : arguments.number(Option.TIME_LIMIT, 0, MAX_SECONDS).orElse(DEFAULT_SECONDS);
    AutomatonFiles files =
        AutomatonFiles.of(
            arguments, arguments.has(Option.FORMAT) ? List.of(Console.STANDARD_STREAM) : List.of());
    Optional<String> cnf = arguments.text(Option.CNF);
    if (cnf.filter(files.files()::containsKey).isPresent()) {
      throw new UsageException(cnf.get() + " is named for both the automaton and the formula.");
    }
    try (Outputs outputs = new Outputs(console, execution);
        Outputs formula = new Outputs(console, execution)) {
      for (String name : files.files().keySet()) {
        outputs.open(name);
      }
      if (cnf.isPresent()) {
        formula.open(cnf.get());
      }
      Construction kind = bestKind(convention);
      BigInteger known = Smallest.knownBound(kind.convention(), weak);
      Optional<Smallest> found =
          files.files().isEmpty()
                  && kind.stateCount().compareTo(MAX_STATES_PROVED) > 0
                  && known.compareTo(kind.stateCount()) < 0
              ? Optional.empty()
              : Optional.of(
                  Smallest.search(
                      start(kind, convention, execution),
                      weak,
                      Duration.ofSeconds(seconds),
                      narrating(convention, console, execution)));
      SmallestReport report =
          new SmallestReport(
              kind,
              weak,
              found.map(search -> BigInteger.valueOf(search.atLeast())).orElse(known),
              found.map(Smallest::automaton),
              found.map(Smallest::isOutOfReach).orElse(true)
                  ? OUT_OF_REACH
                  : "after " + seconds + " s; --time-limit allows more");
      String text =
          arguments.has(Option.JSON)
              ? report.asJson(convention.games())
              : report.asText(convention.games());
      if (files.files().containsKey(Console.STANDARD_STREAM)
          || cnf.equals(Optional.of(Console.STANDARD_STREAM))) {
        console.printAside(text);
      } else {
        console.print(text);
      }
      boolean isComplete = cnf.isEmpty() || writeFormula(found, cnf.get(), formula, console);
      if (found.isPresent() && !files.files().isEmpty()) {
        files.write(found.get().automaton(), outputs, console, execution);
      }
      return report.isOptimal() && isComplete ? Status.DONE : Status.NO_ANSWER;
    }
  }

  /** Of equals it takes a tree, and of those one that needs no bound on all vertices. */
  private static Construction bestKind(Convention convention) {
    Convention tightened = ConventionOptions.tightened(convention);
    return Stream.concat(Stream.of(Kind.TREE), Stream.of(Kind.values()))
        .map(kind -> Construction.of(kind, Update.BASIC, tightened))
        .min(Comparator.comparing(Construction::stateCount))
        .orElseThrow();
  }

  /** The kind may be built for a tighter bound, but the search is for the class as given. */
  private static Automaton start(Construction kind, Convention convention, Execution execution) {
    Automaton built = Refusal.build(kind, execution, List.of(), Style.DEFAULT);
    return TransitionTable.copyOf(built, execution).describedAs(built.description(), convention);
  }

  private static Execution narrating(Convention convention, Console console, Execution execution) {
    int unlisted = convention.safety() ? 1 : 0;
    return new Execution(
        execution.threads(),
        execution.maxStates(),
        (task, atLeast, atMost) ->
            console.note(
                "the smallest has "
                    + (atLeast - unlisted)
                    + " to "
                    + (atMost - unlisted)
                    + " states"));
  }

  /** Returns false if the time was too short for a formula that exists. */
  private static boolean writeFormula(
      Optional<Smallest> found, String name, Outputs formula, Console console) throws IOException {
    StringWriter text = new StringWriter();
    if (found.isPresent() && found.get().writeFormula(text)) {
      formula.writeText(name, out -> out.write(text.toString()));
      formula.commit();
      console.note(
          "wrote the formula to "
              + (name.equals(Console.STANDARD_STREAM) ? "standard output" : name));
      return true;
    }
    boolean isTrivial = found.filter(search -> search.atLeast() == 1).isPresent();
    console.warn(
        name
            + " is not written, since "
            + (isTrivial
                ? "no automaton has fewer states"
                : "no formula was refuted within the limits"));
    return isTrivial;
  }
}
