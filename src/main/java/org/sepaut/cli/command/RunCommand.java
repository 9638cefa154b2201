package org.sepaut.cli.command;

import java.io.IOException;
import java.nio.file.Files;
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
import org.sepaut.cli.report.Subject;
import org.sepaut.cli.source.AutomatonOptions;
import org.sepaut.cli.table.Cell;
import org.sepaut.cli.table.Table;
import org.sepaut.cli.terminal.Console;
import org.sepaut.cli.terminal.Status;
import org.sepaut.construct.Colours;
import org.sepaut.construct.Construction;
import org.sepaut.construct.Construction.Step;
import org.sepaut.construct.Convention;
import org.sepaut.construct.Execution;
import org.sepaut.construct.GameClass;

/** {@code sepaut run}. */
final class RunCommand implements Command {
  @Override
  public List<String> usage() {
    return List.of("(-c C BOUND | FILE) [OPTION]... COLOUR...");
  }

  @Override
  public String description() {
    return "Prints the state after each colour, with its value and the rule that fired, and whether"
        + " the word is accepted. A kind is not built for this, so any size works.\n"
        + AutomatonOptions.TERMS;
  }

  @Override
  public List<String> examples() {
    return List.of(
        "sepaut run -c 6 -e 9 2 2 3 4 6", "sepaut run -k classic -c 1000 -e 10^15 998 2 2 999");
  }

  @Override
  public List<Option> options() {
    return AutomatonOptions.OPTIONS;
  }

  @Override
  public Status run(Arguments arguments, Console console, Execution execution) throws IOException {
    List<String> operands = arguments.operands(Integer.MAX_VALUE);
    Optional<String> file =
        operands.stream()
            .findFirst()
            .filter(first -> !AutomatonOptions.namesFile(arguments) && isFile(first));
    AutomatonOptions source = new AutomatonOptions(arguments, file);
    List<String> colours =
        operands.stream()
            .skip(file.isPresent() ? 1 : 0)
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

  private static boolean isFile(String operand) {
    return operand.equals(Console.STANDARD_STREAM)
        || (!operand.matches("[\\d,^\\s]*") && Files.exists(Arguments.path(operand)));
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
    Subject.Run run = subject.run(word);
    return IntStream.rangeClosed(0, word.length)
        .mapToObj(
            step ->
                new Step(
                    run.names().get(step),
                    OptionalLong.empty(),
                    "",
                    step >= run.wonAt().orElse(Integer.MAX_VALUE)))
        .toList();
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
