package org.sepaut.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.sepaut.construct.Automaton;
import org.sepaut.construct.Execution;
import org.sepaut.construct.StateLimitException;
import org.sepaut.construct.tree.GapTree;
import org.sepaut.export.meaning.Meaning;
import org.sepaut.text.InputException;
import org.sepaut.text.TextInput;

/**
 * An automaton from a file, read as the command line reads it: HOA, a transition table as CSV, or a
 * tree in Newick, told apart by the content.
 *
 * <p>What neither the overrides nor the file say is guessed. Show the {@link #notes} and {@link
 * #warnings} to the user.
 */
public final class AutomatonFile {
  private final Meaning meaning;

  AutomatonFile(Meaning meaning) {
    this.meaning = meaning;
  }

  /** Reads a file as it describes itself. */
  public static AutomatonFile read(Path file) throws IOException {
    try (TextInput input = TextInput.open(file)) {
      return read(input, HoaReader.Overrides.NONE, Execution.defaults());
    }
  }

  /**
   * Reads {@code input} to its end.
   *
   * @throws InputException with line, column and cause, if it holds no automaton that can be used
   * @throws StateLimitException if it has, or announces, too many states
   */
  public static AutomatonFile read(
      TextInput input, HoaReader.Overrides overrides, Execution execution) throws IOException {
    return new AutomatonStream(input, overrides, false, execution).only();
  }

  /** The same, for a file that must hold a tree. */
  public static AutomatonFile readTree(
      TextInput input, HoaReader.Overrides overrides, Execution execution) throws IOException {
    return new AutomatonStream(input, overrides, true, execution).only();
  }

  /** Returns the automaton. Its {@link Automaton#convention} has the file's colours and shape. */
  public Automaton automaton() {
    return meaning.automaton();
  }

  /** Returns how many states the file has, by its own count. */
  public int states() {
    return meaning.states();
  }

  /**
   * Returns a sentence for each guess, and for each header that narrows the class asked for, with
   * the option that overrides it.
   */
  public List<String> notes() {
    return meaning.notes();
  }

  /**
   * Returns a sentence for each sign that the file is meant otherwise than it reads. Show them even
   * to a user who wants no notes.
   */
  public List<String> warnings() {
    return meaning.warnings();
  }

  /** Returns whether the file is in Newick. */
  public boolean isTree() {
    return meaning.automaton() instanceof GapTree;
  }

  /** Returns whether max-parity was assumed because nothing said which it is. */
  public boolean isParityOpen() {
    return meaning.isParityOpen();
  }

  /**
   * Returns the file's own state at the end of a transition into {@code won}, or nothing if the
   * file has no such edge.
   */
  public Optional<String> nameOfWonAfter(int state, int letter) {
    return meaning.sinkEntry().apply(state, letter);
  }
}
