package org.sepaut.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import org.sepaut.construct.Automaton;
import org.sepaut.construct.BoundPolicy;
import org.sepaut.construct.Execution;
import org.sepaut.construct.Parity;
import org.sepaut.construct.PartialClass;
import org.sepaut.construct.Side;
import org.sepaut.construct.StateLimitException;
import org.sepaut.construct.TransitionTable;
import org.sepaut.export.interpret.InterpretedFile;
import org.sepaut.text.InputException;
import org.sepaut.text.TextInput;

/**
 * Reads one automaton in the Hanoi Omega-Automata format, v1 or v1.1, as a stream.
 *
 * <p>The file must be deterministic, with propositions as {@link Style.Encoding} describes, under
 * any one prefix, and a condition on at most one acceptance set. However that is spelled, its
 * language must be that of a reachability or a safety automaton. Anything else gets an {@link
 * InputException} with line, column and cause.
 */
@SuppressWarnings("deprecation") // Its released methods take the deprecated Overrides.
public final class HoaReader {
  private HoaReader() {}

  /** The bounds that a file's headers may state. */
  public enum Bound {
    /** On even vertices. */
    EVEN,
    /** On odd vertices. */
    ODD,
    /** On all vertices. */
    VERTICES,
    /** On single colours. */
    AT_MOST
  }

  /**
   * What a file does not say, or should be read differently. Colours may only narrow a stated
   * range.
   *
   * @param lowestColour the lowest colour
   * @param highestColour the highest colour
   * @param evenVertices the bound on even vertices
   * @param oddVertices the bound on odd vertices
   * @param vertices the bound on all vertices
   * @param atMost the bounds on single colours; if there are any, they replace all of the file's
   * @param parity which colour decides a play
   * @param accepts whose winning plays the file's automaton accepts
   * @param lifted the bounds whose headers are ignored
   * @param safety whether a tree stands for a safety automaton; any other file tells its own shape
   * @deprecated {@link PartialClass} says the same, for kinds as well as files.
   */
  @Deprecated(since = "0.5.0")
  public record Overrides(
      OptionalInt lowestColour,
      OptionalInt highestColour,
      OptionalLong evenVertices,
      OptionalLong oddVertices,
      OptionalLong vertices,
      Map<Integer, Long> atMost,
      Optional<Parity> parity,
      Optional<Side> accepts,
      Set<Bound> lifted,
      boolean safety) {
    /** Takes everything from the file. */
    public static final Overrides NONE =
        new Overrides(OptionalInt.empty(), OptionalInt.empty(), OptionalLong.empty());

    /** Copies the collections. */
    public Overrides {
      atMost = Map.copyOf(atMost);
      lifted = Set.copyOf(lifted);
    }

    PartialClass asPartialClass() {
      return new PartialClass(
          lowestColour,
          highestColour,
          parity,
          accepts,
          safety,
          orLifted(evenVertices, Bound.EVEN),
          orLifted(oddVertices, Bound.ODD),
          orLifted(vertices, Bound.VERTICES),
          Optional.of(atMost).filter(caps -> !caps.isEmpty() || lifted.contains(Bound.AT_MOST)));
    }

    private OptionalLong orLifted(OptionalLong value, Bound bound) {
      return value.isEmpty() && lifted.contains(bound)
          ? OptionalLong.of(PartialClass.UNBOUNDED)
          : value;
    }

    /** Lifts no bound, and takes a tree for a reachability automaton. */
    public Overrides(
        OptionalInt lowestColour,
        OptionalInt highestColour,
        OptionalLong evenVertices,
        OptionalLong oddVertices,
        OptionalLong vertices,
        Map<Integer, Long> atMost,
        Optional<Parity> parity,
        Optional<Side> accepts) {
      this(
          lowestColour,
          highestColour,
          evenVertices,
          oddVertices,
          vertices,
          atMost,
          parity,
          accepts,
          Set.of(),
          false);
    }

    /** Overrides only the colours and the bound on even vertices. */
    public Overrides(
        OptionalInt lowestColour, OptionalInt highestColour, OptionalLong evenVertices) {
      this(
          lowestColour,
          highestColour,
          evenVertices,
          OptionalLong.empty(),
          OptionalLong.empty(),
          Map.of(),
          Optional.empty(),
          Optional.empty());
    }
  }

  /** An automaton from a file, with what it takes to speak of it in the file's terms. */
  public static final class Reading {
    private final InterpretedFile file;

    private Reading(InterpretedFile file) {
      this.file = file;
    }

    /** Returns the automaton. Its {@link Automaton#convention} has the file's colours and shape. */
    public TransitionTable automaton() {
      return TransitionTable.copyOf(file.automaton(), Execution.defaults());
    }

    /** Returns how many states the file lists. */
    public int states() {
      return file.states();
    }

    /**
     * Returns a sentence for each guess, and for each header that narrows the class asked for, with
     * the option that overrides it. Show them to the user.
     */
    public List<String> guesses() {
      return file.notes();
    }

    /** Returns whether max-parity was assumed because nothing said which it is. */
    public boolean isParityOpen() {
      return file.isParityOpen();
    }

    /**
     * Returns the file's own state at the end of a transition into {@code won}, or nothing if the
     * file has no such edge.
     */
    public Optional<String> nameOfWonAfter(int state, int letter) {
      return file.sinkEntry().apply(state, letter);
    }
  }

  /**
   * Reads {@code input} to its end, and guesses what neither the overrides nor the headers say.
   * {@link AutomatonFile} does the same for tables and trees too.
   *
   * @throws InputException also if the automaton accepts everything or nothing, and would need a
   *     guess
   * @throws StateLimitException if the file has, or announces, too many states
   */
  public static Reading interpret(TextInput input, Overrides overrides, Execution execution)
      throws IOException {
    return only(input, overrides.asPartialClass(), true, execution);
  }

  /**
   * Reads a file without guessing whose plays it accepts.
   *
   * @deprecated It takes a textbook's safety automaton for Even to accept Odd's plays, and so a
   *     proof of it fails. {@link AutomatonFile#read(Path)} reads a file as the command line does.
   */
  @Deprecated(since = "0.3.0")
  public static TransitionTable read(Path file) throws IOException {
    try (TextInput input = TextInput.open(file)) {
      return read(input, Overrides.NONE, Execution.defaults());
    }
  }

  /**
   * Reads {@code input} to its end. A safety automaton is read as its complement, and {@code won}
   * is good for Even unless the overrides or the headers say otherwise: see {@link #interpret}.
   *
   * @throws StateLimitException if the file has, or announces, too many states
   */
  public static TransitionTable read(TextInput input, Overrides overrides, Execution execution)
      throws IOException {
    TransitionTable table = only(input, overrides.asPartialClass(), false, execution).automaton();
    return table.describedAs(table.description(), table.convention().withSafety(false));
  }

  private static Reading only(
      TextInput input, PartialClass given, boolean mayGuess, Execution execution)
      throws IOException {
    return new Reading(
        new AutomatonStream(input, given, BoundPolicy.JOIN, false, execution).onlyHoa(mayGuess));
  }
}
