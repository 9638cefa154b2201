package org.sepaut.cli.command;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.sepaut.cli.args.Arguments;
import org.sepaut.cli.args.Numbers;
import org.sepaut.cli.args.Option;
import org.sepaut.cli.args.UsageException;
import org.sepaut.cli.report.Cell;
import org.sepaut.cli.report.Subject;
import org.sepaut.cli.report.Table;
import org.sepaut.cli.source.AutomatonOptions;
import org.sepaut.cli.terminal.Console;
import org.sepaut.cli.terminal.Status;
import org.sepaut.construct.Automaton;
import org.sepaut.construct.Colours;
import org.sepaut.construct.Construction;
import org.sepaut.construct.Construction.Step;
import org.sepaut.construct.Convention;
import org.sepaut.construct.Execution;
import org.sepaut.construct.GameClass;

/** {@code sepaut run}. */
final class RunCommand implements Command {
  @Override
  public String description() {
    return """
    Usage: sepaut run (-c C BOUND | --automaton FILE) [OPTION]... COLOUR...

    Prints the state after each colour, with its value and the rule that fired, and whether the word
    is accepted. Nothing is built, so any size works. BOUND is -e E, --odd O or -n N.
    """;
  }

  @Override
  public String examples() {
    return """
    sepaut run -c 6 -e 9 2 2 3 4 6
    sepaut run -k classic -c 1000 -e 10^15 998 2 2 999
    """;
  }

  @Override
  public List<Option> options() {
    return AutomatonOptions.OPTIONS;
  }

  @Override
  public Status run(Arguments arguments, Console console, Execution execution) throws IOException {
    AutomatonOptions source = new AutomatonOptions(arguments);
    List<String> colours =
        arguments.operands(Integer.MAX_VALUE).stream()
            .flatMap(text -> Arrays.stream(text.split("[,\\s]+")))
            .filter(text -> !text.isEmpty())
            .toList();
    if (colours.isEmpty()) {
      throw new UsageException(
          "the word is missing: give its colours after the options, as in 2 2 3.");
    }
    colours.stream()
        .filter(text -> text.contains("^"))
        .findFirst()
        .ifPresent(
            power ->
                console.note(
                    "reading "
                        + power
                        + " as the one colour "
                        + Numbers.parse("each colour of the word", power, 0, Colours.MAX)
                        + "; to repeat a colour, write it out"));
    Optional<Construction> construction = source.plainConstruction();
    int[] word;
    List<Step> steps;
    Convention convention;
    if (construction.isPresent()) {
      convention = construction.get().convention();
      word = parse(colours, convention.games());
      steps = construction.get().run(word, execution);
    } else {
      Subject subject = source.load(console, execution);
      convention = subject.automaton().convention();
      word = parse(colours, convention.games());
      steps = lookUp(subject, word);
    }
    console.print(report(word, steps, convention, construction.isPresent()));
    return Status.DONE;
  }

  private static int[] parse(List<String> word, GameClass colours) {
    return word.stream()
        .mapToInt(
            text ->
                (int)
                    Numbers.parse(
                        "each colour of the word", text, colours.lowest(), colours.highest()))
        .toArray();
  }

  /** A table knows its states' names, but neither values nor rules. */
  private static List<Step> lookUp(Subject subject, int[] word) {
    Automaton automaton = subject.automaton();
    List<String> names = subject.namesAlong(word);
    List<Step> steps = new ArrayList<>();
    int state = 0;
    for (int step = 0; step <= word.length; step++) {
      state =
          step == 0
              ? 0
              : automaton.successor(state, automaton.convention().toPaper(word[step - 1]));
      steps.add(new Step(names.get(step), OptionalLong.empty(), "", state == automaton.won()));
    }
    return steps;
  }

  private static String report(int[] word, List<Step> steps, Convention convention, boolean built) {
    Table table = new Table(List.of("step", "colour", "state", "value", "rule"));
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      table.add(
          List.of(
              Cell.exact(i),
              i == 0 ? Cell.EMPTY : Cell.exact(word[i - 1]),
              Cell.text(
                  built && step.won() && convention.safety() ? Subject.NO_EDGE : step.state()),
              step.value().isPresent() ? Cell.exact(step.value().getAsLong()) : Cell.EMPTY,
              Cell.text(step.rule())));
    }
    OptionalInt end = IntStream.range(0, steps.size()).filter(i -> steps.get(i).won()).findFirst();
    return table.withoutEmptyColumns().asText()
        + (end.isPresent()
            ? Subject.outcome(convention) + " at step " + end.getAsInt()
            : "not " + Subject.outcome(convention))
        + "\n";
  }
}
