package org.sepaut.cli.load;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sepaut.cli.args.Notes;
import org.sepaut.cli.args.UsageException;
import org.sepaut.cli.args.VertexBound;
import org.sepaut.cli.terminal.Console;
import org.sepaut.construct.BoundPolicy;
import org.sepaut.construct.Execution;
import org.sepaut.construct.LimitException;
import org.sepaut.construct.PartialClass;
import org.sepaut.export.AutomatonFile;
import org.sepaut.export.AutomatonStream;
import org.sepaut.text.TextInput;

/**
 * The automata of some members, one after another. A kind, and a file with one automaton, are
 * streams of one. A file is read once, and each of its automata serves all of the file's members.
 */
public final class Entries implements Closeable {
  /**
   * The last step of loading an automaton, which throws instead if the entry is faulty. It works
   * until the next entry is read.
   */
  @FunctionalInterface
  public interface Content {
    LoadedAutomaton load(Notes notes) throws IOException;
  }

  /**
   * One automaton, or text that is none.
   *
   * @param index that of its member
   * @param title the name of its kind or file
   * @param line where it starts in its file, or 0 if it has none
   */
  public record Entry(int index, Member member, String title, int line, Content content) {}

  private record OpenFile(Source.File file, TextInput input, AutomatonStream stream) {}

  private final Members members;
  private final boolean takesStreams;
  private final Console console;
  private final Execution execution;
  private final Loader loader;

  /** The members from {@code first} to before {@code end} differ only in their bounds. */
  private int first;

  private int end;
  private int next;
  private @Nullable OpenFile open;

  /** Other colours make another automaton of a file, so for a list of those its text is kept. */
  private byte @Nullable [] text;

  /** The latest automaton of the open file, and the line on which it starts. */
  private @Nullable Content latest;

  private int line;
  private Optional<String> skipped = Optional.empty();

  Entries(Loader loader, Members members, boolean takesStreams, Console console, Execution whole) {
    this.members = members;
    this.takesStreams = takesStreams;
    this.console = console;
    String task = members.size() + " automata";
    execution =
        !members.isList()
            ? whole
            : whole.withProgress(
                (part, done, total) ->
                    whole
                        .within(task, next - 1L, 1, members.size())
                        .progress()
                        .report(part, done, total));
    this.loader = loader.using(execution);
  }

  /** Returns the means for work on the entries. Under a list, all of it moves one progress bar. */
  public Execution execution() {
    return execution;
  }

  /** Returns whether another entry follows, which may wait for standard input. */
  public boolean hasNext() throws IOException {
    OpenFile current = open;
    if (current != null && next == end) {
      boolean goesOn = takesStreams && current.stream().hasNext();
      skipped = current.stream().skipped().map(lines -> current.file().title() + ": " + lines);
      if (!goesOn) {
        close();
      }
    }
    return open != null || next < members.size();
  }

  /** Says which lines {@link #hasNext} has passed over after a faulty entry, if any. */
  public Optional<String> skipped() {
    return skipped;
  }

  /**
   * Reads the next entry. The first needs no call of {@link #hasNext}, since every member has one.
   */
  public Entry next() {
    skipped = Optional.empty();
    if (next == end) {
      latest = null;
      if (open == null) {
        first = end;
        do {
          end++;
        } while (end % members.perFile() > 0
            && members.get(end).given().highest().equals(members.get(first).given().highest()));
      }
      next = first;
    }
    int index = next++;
    Member member = members.get(index);
    if (members.isList()) {
      execution.progress().report("", 0, 1);
    }
    if (member.source() instanceof Source.Built kind) {
      return new Entry(
          index,
          member,
          kind.construction().variant().toString(),
          0,
          notes -> loader.build(kind, notes));
    }
    Source.File file = (Source.File) member.source();
    if (latest == null) {
      latest = read(file);
    }
    return new Entry(
        index,
        member,
        file.title(),
        line,
        end - first == 1
            ? this::loadLatest
            : notes -> loadLatest(notes).boundedBy(member.given(), execution));
  }

  private LoadedAutomaton loadLatest(Notes notes) throws IOException {
    LoadedAutomaton loaded = Objects.requireNonNull(latest).load(notes);
    latest = later -> loaded;
    return loaded;
  }

  private Content read(Source.File file) {
    line = 0;
    try {
      OpenFile current = open != null ? open : open(file);
      open = current;
      current.stream().hasNext();
      line = current.stream().line();
      AutomatonFile read = takesStreams ? current.stream().next() : current.stream().only();
      return notes -> loader.accept(read, file, notes);
    } catch (IOException | UsageException | LimitException e) {
      return notes -> {
        throw e;
      };
    }
  }

  private OpenFile open(Source.File file) throws IOException {
    if (first % members.perFile() == 0) {
      text = null;
    }
    if (text == null && end - first < members.perFile()) {
      text = console.readAll(file.name());
    }
    TextInput input =
        text == null
            ? console.open(file.name())
            : new TextInput(new ByteArrayInputStream(text), file.title());
    // Read for the widest bounds, a file gets a note on each header that narrows any member.
    PartialClass widest = file.given();
    for (int index = first + 1; index < end && file.policy() == BoundPolicy.JOIN; index++) {
      PartialClass other = members.get(index).given();
      for (VertexBound bound : VertexBound.values()) {
        long most = bound.in(other).orElse(0);
        widest = most > bound.in(widest).orElse(0) ? bound.addedTo(widest, most) : widest;
      }
    }
    return new OpenFile(file, input, loader.stream(input, file.describedBy(widest)));
  }

  @Override
  public void close() throws IOException {
    if (open != null) {
      open.input().close();
      open = null;
    }
  }
}
