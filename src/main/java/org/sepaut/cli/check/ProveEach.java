package org.sepaut.cli.check;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.sepaut.cli.args.Arguments;
import org.sepaut.cli.args.Option;
import org.sepaut.cli.args.UsageException;
import org.sepaut.cli.report.Findings;
import org.sepaut.cli.report.Subject;
import org.sepaut.cli.source.AutomatonOptions;
import org.sepaut.cli.source.Failure;
import org.sepaut.cli.source.FileEntries;
import org.sepaut.cli.source.FileSource;
import org.sepaut.cli.source.Styling;
import org.sepaut.cli.table.Cell;
import org.sepaut.cli.table.Json;
import org.sepaut.cli.terminal.Console;
import org.sepaut.cli.terminal.Status;
import org.sepaut.construct.Execution;
import org.sepaut.construct.LimitException;
import org.sepaut.export.AutomatonFile;
import org.sepaut.text.InputException;

/** Proves several automata, with a line for each as soon as it is known. */
public final class ProveEach {
  /** A note that all automata get is shown once. So many different ones are remembered. */
  private static final int NOTES_REMEMBERED = 1000;

  private final Check check;
  private final boolean asJson;
  private final Console console;
  private final Execution execution;
  private final Set<String> told = new HashSet<>();
  private Status status = Status.DONE;
  private boolean isHeard = true;

  public ProveEach(Arguments arguments, Check check, Console console, Execution execution) {
    arguments.forbid(
        "takes one automaton, and here are several; --json has the counterexample of each",
        Option.join(List.of(Option.COUNTEREXAMPLE), Styling.OPTIONS));
    this.check = check;
    this.asJson = arguments.has(Option.JSON);
    this.console = console;
    this.execution = execution;
  }

  public Status status() {
    return status;
  }

  public void prove(FileSource file, AutomatonOptions source) throws IOException {
    FileEntries entries;
    try {
      entries = source.entries(console, execution);
    } catch (UsageException | IOException e) {
      fail(file.title(), 0, e);
      return;
    }
    try (entries) {
      prove(file, source, entries);
    }
  }

  /** Stops early if the reader of the output has left. */
  public void prove(FileSource file, AutomatonOptions source, FileEntries entries)
      throws IOException {
    while (isHeard) {
      Optional<FileEntries.Entry> entry = entries.next();
      if (entry.isEmpty()) {
        return;
      }
      prove(file.title(), entry.get(), source);
    }
  }

  private void prove(String name, FileEntries.Entry entry, AutomatonOptions source)
      throws IOException {
    String place = place(name, entry.line());
    Consumer<String> notes =
        note -> {
          if (!told.contains(note)) {
            console.note(
                place
                    + note
                    + (told.size() < NOTES_REMEMBERED && told.add(note)
                        ? " (not repeated for later ones)"
                        : ""));
          }
        };
    Findings findings;
    try {
      AutomatonFile file = entry.get();
      file.warnings().forEach(warning -> console.warn(place + warning));
      file.notes().forEach(notes);
      findings = check.run(source.toCheck(Subject.of(file), notes, execution), notes);
    } catch (InputException | UsageException | LimitException | OutOfMemoryError e) {
      fail(name, entry.line(), e);
      return;
    }
    status = status.and(Status.of(findings.verdict()));
    isHeard =
        console.print(
            asJson
                ? findings.asJson(source(name, entry.line()), List.of())
                : place + findings.asLine() + "\n");
  }

  private void fail(String name, int line, Throwable thrown) throws IOException {
    Failure failure = Failure.of(thrown);
    status =
        status.and(
            console.fail(
                failure.status(),
                (failure.message().contains(name) ? "" : place(name, line)) + failure.message()));
    isHeard =
        console.print(
            asJson
                ? Json.of(
                    json -> {
                      json.writeStartObject();
                      source(name, line).writeTo(json);
                      json.writeStringField("error", failure.message());
                      json.writeEndObject();
                    })
                : place(name, line) + "error\n");
  }

  private static String place(String name, int line) {
    return Cell.printable(name) + (line == 0 ? "" : ":" + line) + ": ";
  }

  private static Json.Content source(String name, int line) {
    return json -> {
      json.writeStringField("source", name);
      if (line > 0) {
        json.writeNumberField("line", line);
      }
    };
  }
}
