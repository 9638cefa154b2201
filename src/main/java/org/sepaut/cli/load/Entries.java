package org.sepaut.cli.load;

import java.io.Closeable;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sepaut.cli.args.Notes;
import org.sepaut.cli.args.UsageException;
import org.sepaut.cli.terminal.Console;
import org.sepaut.construct.LimitException;
import org.sepaut.export.AutomatonFile;
import org.sepaut.export.AutomatonStream;
import org.sepaut.text.TextInput;

/**
 * The automata of some sources, one after another. A kind, and a file with one automaton, are
 * streams of one.
 */
public final class Entries implements Closeable {
  /** The last step of loading an automaton, which throws instead if the entry is faulty. */
  @FunctionalInterface
  public interface Content {
    LoadedAutomaton load(Notes notes) throws IOException;
  }

  /**
   * One automaton, or text that is none.
   *
   * @param line where it starts in its file, or 0 if it has none
   */
  public record Entry(String title, int line, Content content) {}

  private record OpenFile(Source.File file, TextInput input, AutomatonStream stream) {}

  private final Loader loader;
  private final Iterator<Source> sources;
  private final Console console;
  private @Nullable OpenFile open;
  private Optional<String> skipped = Optional.empty();

  Entries(Loader loader, List<Source> sources, Console console) {
    this.loader = loader;
    this.sources = sources.iterator();
    this.console = console;
  }

  /** Returns whether another entry follows, which may wait for standard input. */
  public boolean hasNext() throws IOException {
    OpenFile current = open;
    if (current != null) {
      boolean goesOn = current.stream().hasNext();
      skipped = current.stream().skipped().map(text -> current.file().title() + ": " + text);
      if (!goesOn) {
        close();
      }
    }
    return open != null || sources.hasNext();
  }

  /** Says which lines {@link #hasNext} has passed over after a faulty entry, if any. */
  public Optional<String> skipped() {
    return skipped;
  }

  /**
   * Reads the next entry. The first needs no call of {@link #hasNext}, since every source has one.
   */
  public Entry next() {
    skipped = Optional.empty();
    Source source = open != null ? open.file() : sources.next();
    if (!(source instanceof Source.File file)) {
      return new Entry("", 0, notes -> loader.build((Source.Built) source, notes));
    }
    int line = 0;
    try {
      if (open == null) {
        TextInput input = console.open(file.name());
        open = new OpenFile(file, input, loader.stream(input, file));
      }
      open.stream().hasNext();
      line = open.stream().line();
      AutomatonFile read = open.stream().next();
      return new Entry(file.title(), line, notes -> loader.accept(read, file, notes));
    } catch (IOException | UsageException | LimitException e) {
      return new Entry(
          file.title(),
          line,
          notes -> {
            throw e;
          });
    }
  }

  @Override
  public void close() throws IOException {
    if (open != null) {
      open.input().close();
      open = null;
    }
  }
}
