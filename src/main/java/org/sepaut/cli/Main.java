package org.sepaut.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.sepaut.construct.Execution;
import org.sepaut.construct.LimitException;
import org.sepaut.construct.StateLimitException;
import org.sepaut.export.Version;
import org.sepaut.text.InputException;

/** The entry point of {@code sepaut.jar}. */
public final class Main {
  private Main() {}

  /** Runs one command and exits with its status. */
  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    System.exit(run(List.of(args), Console.system()).code);
  }

  /** Turns every failure into a sentence and a status. */
  static Status run(List<String> args, Console console) {
    try {
      return dispatch(args, console);
    } catch (UsageException | InputException e) {
      return console.fail(Status.BAD_INPUT, String.valueOf(e.getMessage()));
    } catch (StateLimitException e) {
      return console.fail(
          Status.NO_ANSWER, e.getMessage() + ". Raise the limit with --max-states.");
    } catch (IOException | LimitException e) {
      return console.fail(Status.NO_ANSWER, String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      return console.fail(
          Status.NO_ANSWER,
          "out of memory with a heap of "
              + megabytes
              + " MB. Give Java more, as in JAVA_OPTS=-Xmx"
              + (megabytes / 512 + 2)
              + "g, or ask for something smaller.");
    } catch (RuntimeException | Error e) {
      // Left uncaught it would exit with 1, which says that an automaton does not separate.
      return console.fail(
          Status.NO_ANSWER, "internal error, please report it with the command: " + e);
    } finally {
      console.clearProgress();
    }
  }

  private static Status dispatch(List<String> args, Console console) throws IOException {
    if (args.isEmpty()) {
      throw new UsageException("a command is missing.\n\n" + Help.overview().stripTrailing());
    }
    String first = args.get(0);
    List<String> rest = args.subList(1, args.size());
    if (first.equals("--version")) {
      console.print("sepaut " + Version.current() + "\n");
    } else if (Help.isRequest(first) || first.equals("help")) {
      console.print(
          rest.isEmpty() || Help.isRequest(rest.get(0))
              ? Help.overview()
              : Help.of(CommandName.of(rest.get(0))));
    } else if (Option.QUIET.isSpelled(first) && !rest.isEmpty()) {
      return dispatch(moveBehindCommand(args, 1), console);
    } else if (Option.THREADS.isSpelled(first) && rest.size() > 1) {
      return dispatch(moveBehindCommand(args, first.contains("=") ? 1 : 2), console);
    } else {
      return execute(CommandName.of(first), rest, console);
    }
    return Status.DONE;
  }

  /** The options that every command takes may also stand before it. */
  private static List<String> moveBehindCommand(List<String> args, int words) {
    int command = words;
    while (command < args.size()
        && (args.get(command).startsWith("-") || args.get(command - 1).equals("--threads"))) {
      command++;
    }
    if (command == args.size()) {
      return List.of();
    }
    List<String> moved = new ArrayList<>(args);
    moved.add(0, moved.remove(command));
    return moved;
  }

  private static Status execute(CommandName name, List<String> words, Console console)
      throws IOException {
    for (String word : words) {
      if (Help.isRequest(word)) {
        console.print(Help.of(name));
        return Status.DONE;
      }
    }
    Command command = name.command();
    Arguments arguments = Arguments.parse(name, command.options(), words);
    console.setQuiet(arguments.has(Option.QUIET));
    Execution defaults = Execution.defaults();
    Execution execution =
        new Execution(
            arguments.integer(Option.THREADS, 1, 1024).orElse(defaults.threads()),
            arguments.integer(Option.MAX_STATES, 1, Integer.MAX_VALUE).orElse(defaults.maxStates()),
            console.progress());
    return command.run(arguments, console, execution);
  }
}
