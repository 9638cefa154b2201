package org.sepaut.cli.output;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.sepaut.cli.args.Notes;
import org.sepaut.cli.args.Option;
import org.sepaut.cli.args.UsageException;
import org.sepaut.cli.load.Entries;
import org.sepaut.cli.report.VerdictReport;
import org.sepaut.cli.table.Cell;
import org.sepaut.cli.table.Json;
import org.sepaut.cli.terminal.Console;
import org.sepaut.cli.terminal.Failure;
import org.sepaut.cli.terminal.Status;

/** Prints one line for each automaton of a stream, and keeps the status of them all. */
public final class VerdictLines {
  /** A note that all automata get is shown once. So many different ones are remembered. */
  private static final int NOTES_REMEMBERED = 1000;

  private final boolean asJson;
  private final Console console;
  private final Set<String> told = new HashSet<>();
  private Status status = Status.DONE;

  /** Refuses a file for the counterexample, since there may be many. */
  public VerdictLines(VerdictOutput output, Console console) {
    if (!output.names().isEmpty()) {
      throw new UsageException(
          Option.COUNTEREXAMPLE
              + " takes one automaton, and here are several; --json has the counterexample of"
              + " each.");
    }
    asJson = output.asJson();
    this.console = console;
  }

  public Status status() {
    return status;
  }

  /** Returns the place for the notes on one entry. */
  public Notes notesOn(Entries.Entry entry) {
    return new Notes() {
      @Override
      public void note(String text) {
        if (!told.contains(text)) {
          console.note(
              place(entry)
                  + text
                  + (told.size() < NOTES_REMEMBERED && told.add(text)
                      ? " (not repeated for later ones)"
                      : ""));
        }
      }

      @Override
      public void warn(String text) {
        console.warn(place(entry) + text);
      }
    };
  }

  /** Prints the line of an entry, and returns false if the reader of the output has left. */
  public boolean report(Entries.Entry entry, VerdictReport report) throws IOException {
    status = status.and(Status.of(report.verdict()));
    return console.print(
        asJson
            ? report.asJson(json -> writeSource(entry, json), List.of())
            : place(entry) + report.asLine() + "\n");
  }

  /** The same for an entry that has no verdict. */
  public boolean report(Entries.Entry entry, Failure failure) throws IOException {
    String message = failure.message();
    status =
        status.and(
            console.fail(
                new Failure(
                    failure.status(),
                    (message.contains(entry.title()) ? "" : place(entry)) + message)));
    return console.print(
        asJson
            ? Json.object(
                json -> {
                  writeSource(entry, json);
                  json.writeStringField("error", message);
                })
            : place(entry) + "error\n");
  }

  private static String place(Entries.Entry entry) {
    return Cell.printable(entry.title()) + (entry.line() == 0 ? "" : ":" + entry.line()) + ": ";
  }

  private static void writeSource(Entries.Entry entry, JsonGenerator json) throws IOException {
    json.writeStringField("source", entry.title());
    if (entry.line() > 0) {
      json.writeNumberField("line", entry.line());
    }
  }
}
