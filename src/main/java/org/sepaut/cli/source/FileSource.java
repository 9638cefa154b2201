package org.sepaut.cli.source;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.sepaut.cli.args.Arguments;
import org.sepaut.cli.args.Option;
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

  /**
   * Returns the files that {@code --automaton}, {@code --tree} and the operands name, in that
   * order.
   */
  public static List<FileSource> all(Arguments arguments) {
    List<FileSource> files = new ArrayList<>();
    arguments.all(Option.AUTOMATA).forEach(name -> files.add(new FileSource(name, false)));
    arguments.all(Option.TREES).forEach(name -> files.add(new FileSource(name, true)));
    arguments.operands(Integer.MAX_VALUE).forEach(name -> files.add(new FileSource(name, false)));
    List<String> readOnce =
        files.stream()
            .map(FileSource::name)
            .filter(name -> name.equals(Console.STANDARD_STREAM) || name.equals("/dev/stdin"))
            .toList();
    if (readOnce.size() > 1) {
      throw new UsageException(
          "'"
              + readOnce.get(1)
              + "' names standard input a second time, and it can be read only once. Save one"
              + " automaton to a file.");
    }
    return files;
  }

  /** The same, where a word that names no file is a slip that should end the call. */
  public static List<FileSource> allExisting(Arguments arguments) {
    arguments.operands(Integer.MAX_VALUE).forEach(FileSource::ofOperand);
    return all(arguments);
  }

  /** Returns what reports call it. */
  public String title() {
    return name.equals(Console.STANDARD_STREAM) ? "standard input" : name;
  }

  /** Reads the file, and shows its notes and warnings after a prefix. */
  public Subject read(
      HoaReader.Overrides overrides, Console console, String prefix, Execution execution)
      throws IOException {
    try (TextInput input = console.open(name)) {
      AutomatonFile file =
          mustBeTree
              ? AutomatonFile.readTree(input, overrides, execution)
              : AutomatonFile.read(input, overrides, execution);
      return subject(file, console, prefix);
    }
  }

  /** Shows a file's notes and warnings after a prefix, and returns its automaton. */
  public static Subject subject(AutomatonFile file, Console console, String prefix) {
    file.warnings().forEach(warning -> console.warn(prefix + warning));
    file.notes().forEach(note -> console.note(prefix + note));
    return Subject.of(file);
  }
}
