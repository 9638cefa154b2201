package org.sepaut.cli.source;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sepaut.cli.terminal.Console;
import org.sepaut.construct.Execution;
import org.sepaut.construct.LimitException;
import org.sepaut.export.AutomatonFile;
import org.sepaut.export.AutomatonStream;
import org.sepaut.export.HoaReader;
import org.sepaut.text.InputException;
import org.sepaut.text.TextInput;

/**
 * The automata of one file, each with its line, and its fault in place of any that cannot be read.
 */
public final class FileEntries implements Closeable {
  /** One automaton, or some text that is none. */
  public record Entry(int line, @Nullable AutomatonFile file, @Nullable Exception fault) {
    /** Returns the automaton, or throws its fault. */
    public AutomatonFile get() throws IOException {
      if (fault instanceof IOException unreadable) {
        throw unreadable;
      }
      if (fault instanceof RuntimeException refused) {
        throw refused;
      }
      return Objects.requireNonNull(file);
    }
  }

  private static final int MAX_FAULTS_AHEAD = 100;

  private final TextInput input;
  private final AutomatonStream stream;
  private final Deque<Entry> ahead = new ArrayDeque<>();
  private boolean isDamaged;

  FileEntries(FileSource file, HoaReader.Overrides overrides, Console console, Execution execution)
      throws IOException {
    input = console.open(file.name());
    stream = new AutomatonStream(input, overrides, file.mustBeTree(), execution);
  }

  /**
   * Reads the first automaton, and returns it unless a second starts. If other text follows,
   * returns that fault.
   */
  public Optional<Entry> only() throws IOException {
    ahead.add(read().orElseThrow());
    while (!isDamaged && ahead.size() <= MAX_FAULTS_AHEAD) {
      try {
        if (stream.hasNext()) {
          return Optional.empty();
        }
        break;
      } catch (InputException e) {
        ahead.add(faulty(line(), e));
      }
    }
    return ahead.stream()
        .filter(entry -> entry.fault() != null)
        .findFirst()
        .or(() -> Optional.of(ahead.getFirst()));
  }

  public Optional<Entry> next() throws IOException {
    return ahead.isEmpty() ? read() : Optional.of(ahead.remove());
  }

  private Optional<Entry> read() throws IOException {
    int line = 0;
    try {
      if (isDamaged || !stream.hasNext()) {
        return Optional.empty();
      }
      line = line();
      return Optional.of(new Entry(line, stream.next(), null));
    } catch (InputException | LimitException e) {
      return Optional.of(faulty(line == 0 ? line() : line, e));
    }
  }

  /** Only damaged compressed data has a cause, and nothing after it can be read. */
  private Entry faulty(int line, Exception fault) {
    isDamaged = fault.getCause() != null;
    return new Entry(line, null, fault);
  }

  private int line() {
    return stream.line();
  }

  @Override
  public void close() throws IOException {
    input.close();
  }
}
