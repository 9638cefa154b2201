package org.sepaut.export;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.sepaut.construct.Execution;
import org.sepaut.construct.LimitException;
import org.sepaut.construct.StateLimitException;
import org.sepaut.export.hoa.read.HoaFile;
import org.sepaut.export.listed.Listing;
import org.sepaut.export.meaning.Interpretation;
import org.sepaut.export.meaning.Meaning;
import org.sepaut.export.newick.NewickReader;
import org.sepaut.export.table.TableReader;
import org.sepaut.text.InputException;
import org.sepaut.text.TextInput;

/**
 * The automata of a text that may hold several, one after another: in HOA, or as trees. A table is
 * always the last. Each is read as {@link AutomatonFile} reads one, without waiting for what
 * follows, and none is kept.
 *
 * <p>After an {@link InputException} or a {@link LimitException}, reading can go on with the next
 * automaton.
 */
public final class AutomatonStream {
  private interface Skipper {
    void skip() throws IOException;
  }

  private final TextInput input;
  private final HoaReader.Overrides overrides;
  private final boolean onlyTrees;
  private final Execution execution;

  /** Passes what is left of the last automaton; absent before the first. */
  private @Nullable Skipper rest;

  private String afterLast = "";

  /** Starts on a text. With {@code onlyTrees}, anything else is a fault. */
  public AutomatonStream(
      TextInput input, HoaReader.Overrides overrides, boolean onlyTrees, Execution execution) {
    this.input = input;
    this.overrides = overrides;
    this.onlyTrees = onlyTrees;
    this.execution = execution;
  }

  /**
   * Moves to the start of the next automaton, and returns whether there is one. An empty text has
   * one, which is faulty.
   *
   * @throws InputException for text between automata, which the next call skips
   */
  public boolean hasNext() throws IOException {
    Skipper skipper = rest;
    if (skipper == null) {
      skipComments();
      return true;
    }
    rest = () -> skipToStart(-1);
    skipper.skip();
    String start = skipComments();
    if (input.peek() != TextInput.END && !start.matches("(?s)(\\(|HOA\\s*:).*")) {
      throw input.error(
          input.position(),
          "expected nothing after " + afterLast + ", but found " + input.describeNext());
    }
    rest = () -> {};
    return input.peek() != TextInput.END;
  }

  /**
   * Reads the automaton that {@link #hasNext} has found.
   *
   * @throws InputException with line, column and cause, if it cannot be used
   * @throws StateLimitException if it has, or announces, too many states
   */
  public AutomatonFile next() throws IOException {
    String start = skipComments();
    long position = input.position();
    rest = () -> skipToStart(position);
    if (!onlyTrees && start.matches("(?s)(HOA\\s*:|/\\*).*")) {
      afterLast = "--END--";
      rest = this::skipToHoa;
      Meaning meaning = HoaReader.meaning(input, overrides, true, execution);
      rest = () -> HoaFile.skipRest(input);
      return new AutomatonFile(meaning);
    }
    if (onlyTrees || start.matches("(?s)[(\\[].*|;\\s*")) {
      afterLast = "the tree";
      NewickReader reader = new NewickReader(input, execution);
      Meaning meaning = reader.read(overrides);
      rest = reader::skipRest;
      return new AutomatonFile(meaning);
    }
    rest = () -> skipUntil(() -> false);
    Listing table =
        TableReader.parse(input, overrides.lowestColour(), overrides.highestColour(), execution);
    return new AutomatonFile(new Interpretation(table, overrides, true).meaning(execution));
  }

  /** Reads the one automaton that the text must hold. */
  AutomatonFile only() throws IOException {
    AutomatonFile file = next();
    if (hasNext()) {
      throw input.error(
          input.position(),
          "a second "
              + (input.peek() == '(' ? "tree" : "automaton")
              + " starts here; the file must hold just one");
    }
    return file;
  }

  /** Returns the start of the first line that is no comment of a script. */
  private String skipComments() throws IOException {
    while (input.skipSpace() == '#' && !input.peekLine().startsWith("#NEXUS")) {
      skipUntil(() -> input.peek() == '\n');
    }
    return input.peekLine();
  }

  private interface Place {
    boolean isHere() throws IOException;
  }

  private void skipUntil(Place place) throws IOException {
    while (input.peek() != TextInput.END && !place.isHere()) {
      input.take();
    }
  }

  private boolean isAtHoa() throws IOException {
    return input.peek() == 'H' && input.peekLine().startsWith("HOA:");
  }

  private void skipToHoa() throws IOException {
    skipUntil(this::isAtHoa);
  }

  /**
   * Goes past a semicolon, or to an automaton at the start of a line, but not to the faulty one
   * itself.
   */
  private void skipToStart(long faulty) throws IOException {
    skipUntil(
        () ->
            input.peek() == ';'
                || (input.position() != faulty
                    && (int) input.position() == 1
                    && (input.peek() == '(' || isAtHoa())));
    if (input.peek() == ';') {
      input.take();
    }
  }
}
