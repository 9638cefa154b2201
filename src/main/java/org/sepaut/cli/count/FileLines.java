package org.sepaut.cli.count;

import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sepaut.cli.report.Subject;
import org.sepaut.cli.source.FileClasses;
import org.sepaut.cli.source.FileSource;
import org.sepaut.cli.terminal.Console;
import org.sepaut.construct.Automaton;
import org.sepaut.construct.Convention;
import org.sepaut.construct.Execution;
import org.sepaut.verify.Proof;
import org.sepaut.verify.Verdict;

/** Makes the lines of a user's file: its classes, its verdict on each, and its figures. */
record FileLines(Grid grid, Gauge gauge, Console console, Execution execution) {
  List<Line> of(FileSource file) throws IOException {
    String name = file.title();
    Subject subject = file.read(grid.overrides(), console, name + ": ", execution);
    Automaton automaton = subject.automaton();
    List<FileClasses.Found> classes =
        new FileClasses(console, execution)
            .of(automaton, name, grid.axis(automaton.convention().target()) == Bounded.VERTICES);
    if (!automaton.convention().games().atMost().equals(grid.terms.atMost())) {
      console.note(name + ": its row keeps to the caps in its header; --at-most none lifts them");
    }
    Convention shape = shaped(automaton.convention());
    Map<Measure, BigInteger> figures = gauge.of(name, () -> automaton, shape);
    BigInteger states =
        Sinks.counted(BigInteger.valueOf(Sinks.merged(automaton, shape).size()), shape);
    figures.put(Measure.STATES, states);
    if (states.intValue() != subject.states() && shape.equals(automaton.convention())) {
      console.note(
          name
              + ": it lists "
              + subject.states()
              + " states, and counts as "
              + states
              + (shape.safety()
                  ? ", since no safety automaton here is charged for a sink that rejects"
                  : ", since each sink counts once here, also one that is only missing edges"));
    }
    return classes.stream().map(found -> line(name, automaton, found, figures)).toList();
  }

  /** With {@code --safety}, a file is counted as the kinds are. */
  private Convention shaped(Convention convention) {
    return grid.terms.safety() ? convention.withSafety(true) : convention;
  }

  private Line line(
      String name, Automaton automaton, FileClasses.Found found, Map<Measure, BigInteger> figures) {
    Convention convention = found.convention();
    Verdict verdict =
        found
            .verdict()
            .orElseGet(() -> Proof.attempt(automaton, convention.games(), execution).verdict());
    Line line =
        Line.compared(shaped(convention), Optional.of(new Line.Own(name, figures, verdict)));
    long built = line.built().bound().getAsLong();
    if (built < convention.bound().getAsLong()) {
      console.note(
          name
              + ": the kinds are built for "
              + built
              + " "
              + convention.target()
              + " vertices, the most that the other bounds leave");
    }
    return line;
  }
}
