package org.sepaut.cli.count;

import java.io.IOException;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.sepaut.cli.report.Subject;
import org.sepaut.cli.source.ConventionOptions;
import org.sepaut.cli.source.FileSource;
import org.sepaut.cli.terminal.Console;
import org.sepaut.construct.Automaton;
import org.sepaut.construct.Convention;
import org.sepaut.construct.Derived;
import org.sepaut.construct.Execution;
import org.sepaut.export.HoaReader;
import org.sepaut.verify.LargestBounds;
import org.sepaut.verify.Proof;
import org.sepaut.verify.Verdict;

/** Finds the class that a user's file is compared for, and its verdict there. */
record FileLine(Grid grid, boolean measure, Console console, Execution execution) {
  /**
   * Takes the bound that is given, else that of the file's header, else the largest that is proved.
   */
  Line of(FileSource file) throws IOException {
    String name = file.name().equals(Console.STANDARD_STREAM) ? "standard input" : file.name();
    Consumer<String> notes = note -> console.note(name + ": " + note);
    HoaReader.Overrides overrides = grid.overrides();
    Subject subject = file.read(overrides, console, notes, execution);
    Automaton automaton = subject.automaton();
    Convention convention = automaton.convention();
    Verdict verdict;
    if (convention.bound().isPresent()) {
      verdict = Proof.attempt(automaton, convention.games(), execution).verdict();
    } else if (convention.games().isBounded()) {
      throw ConventionOptions.missingBound(convention, " for " + name);
    } else {
      Bounded bounded = grid.axis(convention.target());
      LargestBounds largest = LargestBounds.of(automaton, execution);
      LargestBounds.Reach reach =
          bounded == Bounded.VERTICES ? largest.vertices() : largest.counted();
      notes.accept(
          "by " + bounded.title + " it " + reach + "; " + bounded.option + " sets a bound");
      long bound =
          reach.separates().stream()
              .filter(most -> most != LargestBounds.Reach.ALL)
              .findAny()
              .orElse(bounded.least());
      convention = convention.withGames(bounded.set(convention.games(), bound));
      verdict =
          reach.separates().isPresent()
              ? Verdict.SEPARATES
              : reach.fails().isPresent() ? Verdict.FAILS : Verdict.UNDECIDED;
    }
    if (!convention.games().atMost().equals(grid.terms.atMost())) {
      notes.accept("its row keeps to the caps in its header; --at-most none lifts them");
    }
    // With --safety, the file is counted as the kinds are: without won.
    boolean dropsWon = grid.terms.safety() && !convention.safety();
    Convention shown = dropsWon ? convention.withSafety(true) : convention;
    Map<Counts.Size, Integer> sizes =
        new EnumMap<>(Map.of(Counts.Size.STATES, dropsWon ? automaton.won() : subject.states()));
    if (measure) {
      int unlisted = shown.safety() ? 1 : 0;
      sizes.put(Counts.Size.REACHABLE, Derived.reachable(automaton, execution).size() - unlisted);
      sizes.put(Counts.Size.MINIMAL, Derived.minimised(automaton, execution).size() - unlisted);
    }
    return new Line(shown, Optional.of(new Line.Own(name, sizes, verdict)));
  }
}
