package org.sepaut.cli.command;

import java.io.IOException;
import java.util.List;
import org.sepaut.cli.args.Arguments;
import org.sepaut.cli.args.Option;
import org.sepaut.cli.terminal.Console;
import org.sepaut.cli.terminal.Status;
import org.sepaut.construct.Execution;

/** One of sepaut's commands. */
public interface Command {
  /** Returns the forms of a call, after the command's name. */
  List<String> usage();

  /** Returns what the command does, as paragraphs with a line end between them. */
  String description();

  /** Returns calls that work as they stand, one after another. */
  List<String> examples();

  /** Returns its options, without those that all commands take. */
  List<Option> options();

  Status run(Arguments arguments, Console console, Execution execution) throws IOException;
}
