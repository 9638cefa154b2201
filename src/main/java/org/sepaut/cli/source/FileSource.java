package org.sepaut.cli.source;

import java.io.IOException;
import java.nio.file.Files;
import java.util.function.Consumer;
import org.sepaut.cli.args.Arguments;
import org.sepaut.cli.args.UsageException;
import org.sepaut.cli.report.Subject;
import org.sepaut.cli.terminal.Console;
import org.sepaut.construct.Execution;
import org.sepaut.export.AutomatonFile;
import org.sepaut.export.HoaReader;
import org.sepaut.text.TextInput;

/** A file that holds a user's automaton or tree. */
public record FileSource(String name, boolean mustBeTree) {
  /** Takes a word that stands alone. If it names no file, it may be any slip. */
  public static FileSource ofOperand(String word) {
    if (!word.equals(Console.STANDARD_STREAM) && !Files.exists(Arguments.path(word))) {
      throw new UsageException(
          "'" + word + "' is neither an option, nor the value of one, nor a file to read.");
    }
    return new FileSource(word, false);
  }

  /** Reads the file, and passes on its notes. */
  public Subject read(
      HoaReader.Overrides overrides, Console console, Consumer<String> notes, Execution execution)
      throws IOException {
    try (TextInput input = console.open(name)) {
      AutomatonFile file =
          mustBeTree
              ? AutomatonFile.readTree(input, overrides, execution)
              : AutomatonFile.read(input, overrides, execution);
      file.notes().forEach(notes);
      return new Subject(
          file.automaton(),
          file.states(),
          file::nameOfWonAfter,
          file.isParityOpen(),
          file.isTree());
    }
  }
}
