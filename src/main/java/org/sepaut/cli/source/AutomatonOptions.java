package org.sepaut.cli.source;

import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import org.sepaut.cli.args.Arguments;
import org.sepaut.cli.args.Option;
import org.sepaut.cli.args.UsageException;
import org.sepaut.cli.report.Subject;
import org.sepaut.cli.terminal.Console;
import org.sepaut.cli.terminal.Outputs;
import org.sepaut.construct.Automaton;
import org.sepaut.construct.Colours;
import org.sepaut.construct.Construction;
import org.sepaut.construct.Convention;
import org.sepaut.construct.Derived;
import org.sepaut.construct.Execution;
import org.sepaut.construct.Kind;
import org.sepaut.construct.Update;
import org.sepaut.export.Format;
import org.sepaut.export.HoaReader;
import org.sepaut.export.Style;
import org.sepaut.verify.Direction;

/** The options that name an automaton, which build, run, verify and prove share. */
public final class AutomatonOptions {
  /** Those that name a class of games. */
  public static final List<Option> CLASS =
      Option.join(
          List.of(Option.COLOURS, Option.EVEN, Option.ODD, Option.VERTICES),
          ConventionOptions.OPTIONS);

  public static final List<Option> OPTIONS =
      Option.join(
          CLASS,
          List.of(
              Option.AUTOMATON,
              Option.TREE,
              Option.KIND,
              Option.UPDATE,
              Option.DIRECTION,
              Option.REACHABLE,
              Option.MINIMISE,
              Option.MAX_STATES));

  /** Explains the words in the usage of these commands. */
  public static final String TERMS =
      "BOUND is -e E, --odd O or -n N. FILE holds HOA, a CSV table or a Newick tree; - is standard"
          + " input.";

  private static final Map<HoaReader.Bound, Option> BOUNDS =
      Map.of(
          HoaReader.Bound.EVEN,
          Option.EVEN,
          HoaReader.Bound.ODD,
          Option.ODD,
          HoaReader.Bound.VERTICES,
          Option.VERTICES,
          HoaReader.Bound.AT_MOST,
          Option.AT_MOST);

  private final Optional<FileSource> file;
  private final HoaReader.Overrides overrides;
  private final Optional<Construction> construction;
  private final boolean backward;
  private final boolean reachable;
  private final boolean minimise;

  /** For a command whose one operand, if there is any, is the file. */
  public static AutomatonOptions of(Arguments arguments) {
    return new AutomatonOptions(
        arguments, arguments.operands(namesFile(arguments) ? 0 : 1).stream().findFirst());
  }

  /** Checks all the options, and does no work yet. */
  public AutomatonOptions(Arguments arguments, Optional<String> operand) {
    this(arguments, onlyFile(arguments, operand), namesFile(arguments));
  }

  /** The same, for one of several files. */
  public AutomatonOptions(Arguments arguments, FileSource file) {
    this(arguments, Optional.of(file), namesFile(arguments));
  }

  private static Optional<FileSource> onlyFile(Arguments arguments, Optional<String> operand) {
    if (arguments.has(Option.AUTOMATON)) {
      arguments.forbid(
          "does not go with --automaton; each names the automaton", List.of(Option.TREE));
    }
    return arguments
        .text(Option.AUTOMATON)
        .map(name -> new FileSource(name, false))
        .or(() -> arguments.text(Option.TREE).map(name -> new FileSource(name, true)))
        .or(() -> operand.map(FileSource::ofOperand));
  }

  private AutomatonOptions(Arguments arguments, Optional<FileSource> file, boolean byOption) {
    this.file = file;
    overrides = overrides(arguments, lifted(arguments));
    backward =
        arguments.choice(Option.DIRECTION, Direction.values()).orElse(Direction.FORWARD)
            == Direction.BACKWARD;
    reachable = arguments.has(Option.REACHABLE);
    minimise = arguments.has(Option.MINIMISE);
    if (file.isPresent()) {
      arguments.forbid(
          "does not go with "
              + (!byOption
                  ? file.get().title()
                  : file.get().mustBeTree() ? "--tree" : "--automaton")
              + ", since the file is the automaton; 'compare' and 'count' set a file beside a kind",
          List.of(Option.KIND, Option.UPDATE));
      construction = Optional.empty();
    } else {
      Kind kind = arguments.choice(Option.KIND, Kind.values()).orElse(Kind.COLOUR);
      Update update = arguments.choice(Option.UPDATE, Update.values()).orElse(Update.BASIC);
      construction =
          Optional.of(
              Construction.of(
                  kind,
                  update,
                  convention(arguments, " Or name a file, or - for standard input.")));
    }
  }

  /** Returns what the options say of a file. */
  public static HoaReader.Overrides overrides(Arguments arguments, Set<HoaReader.Bound> lifted) {
    ConventionOptions terms = ConventionOptions.of(arguments);
    OptionalInt highest = arguments.integer(Option.COLOURS, terms.leastHighest(), Colours.MAX);
    terms.requireColour(highest.orElse(2));
    return terms.overrides(
        highest,
        arguments.bound(Option.VERTICES, 1, Construction.MAX_EVEN_VERTICES),
        arguments.bound(Option.EVEN, 0, Construction.MAX_EVEN_VERTICES),
        arguments.bound(Option.ODD, 0, Construction.MAX_EVEN_VERTICES),
        lifted);
  }

  /**
   * Returns the class that the options name. If they lack the colours, the error ends with {@code
   * hint}.
   */
  public static Convention convention(Arguments arguments, String hint) {
    ConventionOptions terms = ConventionOptions.of(arguments);
    HoaReader.Overrides given = overrides(arguments, Set.of());
    int highest =
        given
            .highestColour()
            .orElseThrow(
                () ->
                    new UsageException(
                        Option.COLOURS + " is missing: " + Option.COLOURS.help + "." + hint));
    terms.requireCapsWithin(highest);
    return terms.convention(highest, given.vertices(), given.evenVertices(), given.oddVertices());
  }

  public static boolean namesFile(Arguments arguments) {
    return arguments.has(Option.AUTOMATON) || arguments.has(Option.TREE);
  }

  public static boolean givesBound(Arguments arguments) {
    return BOUNDS.values().stream().anyMatch(arguments::bounds);
  }

  /** Returns the bounds that have the value {@code none}. */
  public static Set<HoaReader.Bound> lifted(Arguments arguments) {
    Set<HoaReader.Bound> lifted = EnumSet.noneOf(HoaReader.Bound.class);
    for (HoaReader.Bound bound : HoaReader.Bound.values()) {
      if (arguments.isNone(Objects.requireNonNull(BOUNDS.get(bound)))) {
        lifted.add(bound);
      }
    }
    return lifted;
  }

  /** Returns the construction, if the automaton has its transitions unchanged. */
  public Optional<Construction> plainConstruction() {
    return backward || minimise ? Optional.empty() : construction;
  }

  /**
   * Opens an output that holds less than HOA does, and so must not replace the file that is read.
   */
  public void openApart(Outputs outputs, String name) throws IOException {
    if (file.isPresent()) {
      outputs.openApartFrom(file.get().name(), name);
    } else {
      outputs.open(name);
    }
  }

  /** Loads the automaton to look at it or check it. */
  public Subject load(Console console, Execution execution) throws IOException {
    return toCheck(source(console, execution, List.of(), Style.DEFAULT), console::note, execution);
  }

  /** Opens the file, which may hold several automata. */
  public FileEntries entries(Console console, Execution execution) throws IOException {
    return new FileEntries(file.orElseThrow(), overrides, console, execution);
  }

  /** Makes of what was read or built the automaton that the options ask for. */
  public Subject toCheck(Subject subject, Consumer<String> notes, Execution execution) {
    if (file.isPresent() && overrides.safety() && !subject.isTree()) {
      notes.accept("the file's language tells its shape, so --safety changes nothing here");
    }
    return derive(subject, notes, execution);
  }

  /**
   * Loads the automaton to write it. A refusal estimates the size of its files in {@code formats}.
   */
  public Subject load(Console console, Execution execution, List<Format> formats, Style style)
      throws IOException {
    return derive(
        source(console, execution, isDerived() ? List.of() : formats, style),
        console::note,
        execution);
  }

  private Subject source(Console console, Execution execution, List<Format> streamed, Style style)
      throws IOException {
    return construction.isPresent()
        ? Subject.of(Refusal.build(construction.get(), execution, streamed, style), false)
        : file.orElseThrow().read(overrides, console, "", execution);
  }

  private boolean isDerived() {
    return backward || minimise || reachable;
  }

  private Subject derive(Subject subject, Consumer<String> notes, Execution execution) {
    if (!isDerived()) {
      return subject;
    }
    if (backward
        && construction.filter(made -> made.kind().countsAllVertices()).isPresent()
        && overrides.vertices().isPresent()) {
      notes.accept(
          construction.get().kind()
              + " is made to read plays forwards, and backwards it need not separate; -k tree"
              + " does");
    }
    Automaton automaton =
        backward ? Derived.backward(subject.automaton(), execution) : subject.automaton();
    return Subject.of(
        minimise
            ? Derived.minimised(automaton, execution)
            : reachable ? Derived.reachable(automaton, execution) : automaton,
        subject.isParityOpen());
  }
}
