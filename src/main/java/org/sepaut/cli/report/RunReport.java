package org.sepaut.cli.report;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.sepaut.cli.load.LoadedAutomaton;
import org.sepaut.cli.table.Cell;
import org.sepaut.cli.table.Table;
import org.sepaut.construct.Construction;
import org.sepaut.construct.Convention;

/** Shows the states that a word leads through. */
public final class RunReport {
  private RunReport() {}

  /** Shows the run of a kind, with its values and rules. */
  public static String ofKind(int[] word, List<Construction.Step> steps, Convention convention) {
    List<String> names =
        steps.stream()
            .map(step -> step.won() && convention.safety() ? NamedRun.NO_EDGE : step.state())
            .toList();
    OptionalInt wonAt =
        IntStream.range(0, steps.size()).filter(step -> steps.get(step).won()).findFirst();
    return text(word, new NamedRun(names, wonAt), steps, convention);
  }

  /** Shows the run of a table, which knows only the names of its states. */
  public static String ofTable(int[] word, LoadedAutomaton loaded) {
    return text(word, NamedRun.on(word, loaded), List.of(), loaded.convention());
  }

  private static String text(
      int[] word, NamedRun run, List<Construction.Step> rules, Convention convention) {
    Table table = new Table(List.of("step", "colour", "state", "value", "rule"));
    for (int step = 0; step <= word.length; step++) {
      table.add(
          List.of(
              Cell.exact(step),
              step == 0 ? Cell.EMPTY : Cell.exact(word[step - 1]),
              Cell.text(run.names().get(step)),
              rules.isEmpty() ? Cell.EMPTY : Cell.exact(rules.get(step).value()),
              rules.isEmpty() ? Cell.EMPTY : Cell.text(rules.get(step).rule())));
    }
    String outcome = ReportText.outcome(convention);
    return table.withoutEmptyColumns().asText()
        + (run.wonAt().isPresent()
            ? outcome + " at step " + run.wonAt().getAsInt()
            : "not " + outcome)
        + "\n";
  }
}
