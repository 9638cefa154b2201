package org.sepaut.cli.load;

import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import org.sepaut.cli.args.Notes;
import org.sepaut.cli.args.UsageException;
import org.sepaut.cli.terminal.Console;
import org.sepaut.construct.Automaton;
import org.sepaut.construct.Construction;
import org.sepaut.construct.Derived;
import org.sepaut.construct.Execution;
import org.sepaut.construct.StateLimitException;
import org.sepaut.export.AutomatonFile;
import org.sepaut.export.AutomatonStream;
import org.sepaut.export.Format;
import org.sepaut.export.Style;
import org.sepaut.text.TextInput;
import org.sepaut.verify.ParityGame;
import org.sepaut.verify.PgSolver;
import org.sepaut.verify.Trial;

/** Builds or reads the automata and games of every command. */
public final class Loader {
  private final Console console;
  private final Execution execution;

  /**
   * Whether the command has a use for {@code --safety} beside a file, which tells its own shape.
   */
  private boolean usesSafety;

  private List<Format> outputFormats = List.of();
  private Style outputStyle = Style.DEFAULT;

  public Loader(Console console, Execution execution) {
    this.console = console;
    this.execution = execution;
  }

  /** Says that the command counts automata in the shape that {@code --safety} asks for. */
  public Loader forCounting() {
    usesSafety = true;
    return this;
  }

  /** Says that the command writes the automaton, so that a refusal can estimate the files. */
  public Loader forWriting(List<Format> formats, Style style) {
    usesSafety = true;
    outputFormats = formats;
    outputStyle = style;
    return this;
  }

  /** Loads the one automaton of a source, and tells {@code notes} what was guessed. */
  public LoadedAutomaton load(Source source, Notes notes) throws IOException {
    if (source instanceof Source.File file) {
      try (TextInput input = console.open(file.name())) {
        return accept(stream(input, file).only(), file, notes);
      }
    }
    return build((Source.Built) source, notes);
  }

  /**
   * Loads the automata of some members one by one. Unless {@code takesStreams}, each file must hold
   * just one.
   */
  public Entries loadEach(Members members, boolean takesStreams) {
    return new Entries(this, members, takesStreams, console, execution);
  }

  Loader using(Execution other) {
    Loader copy = new Loader(console, other).forWriting(outputFormats, outputStyle);
    copy.usesSafety = usesSafety;
    return copy;
  }

  /** Refuses the largest of some kinds, if it is past the limit on states. */
  public void checkSizes(Members members) {
    BigInteger most = BigInteger.valueOf(execution.maxStates());
    Source.Built largest = null;
    for (int index = 0; index < members.size(); index++) {
      if (members.get(index).source() instanceof Source.Built kind
          && kind.construction().stateCount().compareTo(most) > 0) {
        most = kind.construction().stateCount();
        largest = kind;
      }
    }
    if (largest != null) {
      build(largest, console);
    }
  }

  AutomatonStream stream(TextInput input, Source.File file) {
    return new AutomatonStream(input, file.given(), file.policy(), file.mustBeTree(), execution);
  }

  /**
   * Passes on the notes on an automaton that was read, and derives from it what the options ask
   * for.
   */
  LoadedAutomaton accept(AutomatonFile read, Source.File file, Notes notes) {
    read.warnings().forEach(notes::warn);
    read.notes().forEach(notes::note);
    if (file.given().safety() && !usesSafety && !read.isTree()) {
      notes.note("the file's language tells its shape, so --safety changes nothing here");
    }
    return derive(
        file.derivation().antagonistic()
            ? antagonistic(read, file, notes)
            : LoadedAutomaton.of(read),
        file.derivation());
  }

  private LoadedAutomaton antagonistic(AutomatonFile read, Source.File file, Notes notes) {
    try {
      Automaton converted = read.antagonistic(execution, notes::warn, notes::note);
      notes.note(
          "the antagonistic update is monotone, but need not separate; check it with 'prove'");
      return LoadedAutomaton.made(converted, read.isParityOpen());
    } catch (IllegalArgumentException e) {
      throw new UsageException(file.title() + ": " + e.getMessage() + ".");
    }
  }

  LoadedAutomaton build(Source.Built source, Notes notes) {
    Construction construction = source.construction();
    if (construction.kind().countsAllVertices()
        && construction.convention().games().vertices().isEmpty()) {
      notes.note(construction.kind() + " is tree here; it differs only under -n");
    } else if (construction.kind().countsAllVertices() && source.derivation().backward()) {
      notes.note(
          construction.kind()
              + " is made to read plays forwards, and backwards it need not separate; -k tree"
              + " does");
    }
    Automaton automaton;
    try {
      automaton = construction.build(execution);
    } catch (StateLimitException e) {
      throw SizeAdvice.forKind(
          e,
          construction,
          source.derivation().changesNothing() ? outputFormats : List.of(),
          outputStyle);
    }
    return derive(LoadedAutomaton.made(automaton, false), source.derivation());
  }

  private LoadedAutomaton derive(LoadedAutomaton loaded, Source.Derivation derivation) {
    Automaton automaton =
        derivation.backward()
            ? Derived.backward(loaded.automaton(), execution)
            : loaded.automaton();
    if (derivation.minimise()) {
      automaton = Derived.minimised(automaton, execution);
    } else if (derivation.reachable()) {
      automaton = Derived.reachable(automaton, execution);
    }
    return derivation.changesNothing()
        ? loaded
        : LoadedAutomaton.made(automaton, loaded.isParityOpen());
  }

  /** Reads a game, under the parity that is given or else its own. */
  public ParityGame loadGame(GameSource source) throws IOException {
    try (TextInput input = console.open(source.name())) {
      ParityGame game = PgSolver.read(input, console::warn, console::note);
      return source.parity().map(game::withParity).orElse(game);
    }
  }

  /**
   * Reads an automaton for a game. A tree without {@code -c} takes the colours that the game needs.
   */
  public Trial loadTrial(ParityGame game, Source.File file) throws IOException {
    Notes notes = console.about(file.title());
    LoadedAutomaton loaded = load(file, notes);
    try {
      if (!loaded.isTree() || file.given().highest().isPresent()) {
        return Trial.of(game, loaded.automaton());
      }
      Trial trial = Trial.ofTree(game, loaded.automaton(), execution);
      int highest = trial.automaton().convention().games().highest();
      if (highest > loaded.convention().games().highest()) {
        notes.note("raising that to " + highest + ", which the game needs");
      }
      return trial;
    } catch (IllegalArgumentException e) {
      throw new UsageException(
          file.title()
              + ": "
              + e.getMessage()
              + (loaded.isTree() ? ". Raise -c, or leave it out." : ". Make it for those."));
    }
  }
}
