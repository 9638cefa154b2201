package org.sepaut.cli.command;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.sepaut.cli.args.Arguments;
import org.sepaut.cli.args.Option;
import org.sepaut.cli.check.Check;
import org.sepaut.cli.check.ProveEach;
import org.sepaut.cli.check.SingleCheck;
import org.sepaut.cli.report.LargestReport;
import org.sepaut.cli.report.ProofReport;
import org.sepaut.cli.source.AutomatonOptions;
import org.sepaut.cli.source.FileEntries;
import org.sepaut.cli.source.FileSource;
import org.sepaut.cli.terminal.Console;
import org.sepaut.cli.terminal.Status;
import org.sepaut.construct.Automaton;
import org.sepaut.construct.Execution;
import org.sepaut.verify.LargestBounds;
import org.sepaut.verify.Proof;

/** {@code sepaut prove}. */
final class ProveCommand implements Command {
  @Override
  public List<String> usage() {
    return List.of("-c C BOUND [OPTION]...", "FILE... [BOUND] [OPTION]...");
  }

  @Override
  public String description() {
    return "Proves that the automaton separates every game within the bounds, such as all with at"
        + " most E even vertices and any number of odd ones. Exits with 0 if it does, with 1"
        + " and a counterexample if not, and with 3 if undecided. For a file without a bound"
        + " it finds the largest bounds.\n"
        + "Several files, or a stream of trees or of HOA automata, get a line each. The"
        + " status is then the first of 2, 1, 3 and 0 that any of them has.\n"
        + AutomatonOptions.TERMS;
  }

  @Override
  public List<String> examples() {
    return List.of(
        "sepaut prove -c 6 -e 9",
        "sepaut prove -k slim -c 8 -n 20 --json",
        "echo '((),(,),(,,,),());' | sepaut prove -",
        "printf '(,,);\\n((,),(,));\\n' | sepaut prove - -e 1");
  }

  @Override
  public List<Option> options() {
    return Option.join(
        AutomatonOptions.OPTIONS.stream()
            .map(
                option ->
                    option == Option.AUTOMATON
                        ? Option.FILES
                        : option == Option.TREE ? Option.TREE_FILES : option)
            .toList(),
        Option.join(List.of(Option.LARGEST, Option.EACH), SingleCheck.OPTIONS));
  }

  @Override
  public Status run(Arguments arguments, Console console, Execution execution) throws IOException {
    List<FileSource> files = FileSource.all(arguments);
    Check check = check(arguments, !files.isEmpty(), execution);
    if (files.size() > 1 || (!files.isEmpty() && arguments.has(Option.EACH))) {
      ProveEach each = new ProveEach(arguments, check, console, execution);
      for (FileSource file : files) {
        each.prove(file, new AutomatonOptions(arguments, file));
      }
      return each.status();
    }
    AutomatonOptions source = AutomatonOptions.of(arguments);
    if (files.isEmpty()) {
      arguments.forbid("is for files and streams, and none is named", List.of(Option.EACH));
      return SingleCheck.run(
          arguments, source, () -> source.load(console, execution), check, console, execution);
    }
    try (FileEntries entries = source.entries(console, execution)) {
      Optional<FileEntries.Entry> only = entries.only();
      if (only.isPresent()) {
        return SingleCheck.run(
            arguments,
            source,
            () ->
                source.toCheck(
                    FileSource.subject(only.get().get(), console, ""), console::note, execution),
            check,
            console,
            execution);
      }
      ProveEach each = new ProveEach(arguments, check, console, execution);
      each.prove(files.get(0), source, entries);
      return each.status();
    }
  }

  private static Check check(Arguments arguments, boolean isFile, Execution execution) {
    boolean givesBound = AutomatonOptions.givesBound(arguments);
    return (subject, notes) -> {
      Automaton automaton = subject.automaton();
      boolean isBounded = automaton.convention().bound().isPresent();
      if (arguments.has(Option.LARGEST) || (!isBounded && !givesBound)) {
        if (givesBound && isFile) {
          notes.accept("--largest finds the bounds, and ignores those that are given");
        }
        return new LargestReport(subject, LargestBounds.of(automaton, execution));
      }
      if (!isBounded) {
        throw Check.missingBound(automaton);
      }
      return new ProofReport(
              subject, Proof.attempt(automaton, automaton.convention().games(), execution))
          .findings();
    };
  }
}
