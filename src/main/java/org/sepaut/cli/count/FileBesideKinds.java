package org.sepaut.cli.count;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sepaut.cli.args.Conventions;
import org.sepaut.cli.args.Notes;
import org.sepaut.cli.args.Option;
import org.sepaut.cli.load.LoadedAutomaton;
import org.sepaut.construct.Convention;
import org.sepaut.construct.Execution;
import org.sepaut.construct.GameClass;
import org.sepaut.text.phrase.Phrases;
import org.sepaut.verify.LargestBounds;
import org.sepaut.verify.Proof;
import org.sepaut.verify.Verdict;

/**
 * Finds the classes at which a user's file is set beside the kinds, and its verdict and figures
 * there.
 */
public record FileBesideKinds(LoadedAutomaton file, String name, Execution execution, Notes notes) {
  /** A class, with the file's verdict on it if finding the class has given that already. */
  public record Candidate(Convention convention, Optional<Verdict> verdict) {}

  /**
   * Returns the class that the file was read with, or else that of its largest bound. If the file
   * holds for more vertices in all than that implies, their bound is a second class.
   */
  public List<Candidate> classes(boolean byAllVertices) {
    Convention convention = file.convention();
    if (convention.bound().isPresent()) {
      return List.of(new Candidate(convention, Optional.empty()));
    }
    if (convention.games().isBounded()) {
      throw Conventions.missingBound(convention, " for " + name);
    }
    LargestBounds largest = LargestBounds.of(file.automaton(), execution);
    List<Candidate> classes = new ArrayList<>();
    if (!byAllVertices) {
      notes.note(
          name
              + ": by "
              + convention.target()
              + " vertices it "
              + largest.counted()
              + "; "
              + VertexBound.of(convention.target()).option
              + " sets a bound");
      classes.add(
          new Candidate(
              largest.byCountedVertices(convention), Optional.of(largest.counted().verdict())));
    }
    if (byAllVertices || largest.goesFurtherByAllVertices()) {
      notes.note(
          name
              + ": by vertices it "
              + largest.vertices()
              + "; "
              + Option.VERTICES
              + " sets a bound");
      classes.add(
          new Candidate(
              largest.byAllVertices(convention), Optional.of(largest.vertices().verdict())));
    }
    return classes;
  }

  /**
   * Returns the file's lines in the table of {@code count}. With {@code --safety}, it is counted in
   * that shape, as the kinds are.
   */
  public List<CountedClass> count(ClassLists lists, List<Figure> figures) {
    Convention own = file.convention();
    List<Candidate> classes = classes(lists.axis(own.target()) == VertexBound.VERTICES);
    if (!own.games().atMost().equals(lists.shared().atMost().orElse(Map.of()))) {
      notes.note(name + ": its row keeps to the caps in its header; --at-most none lifts them");
    }
    Convention shape = own.withSafety(own.safety() || lists.shared().safety());
    Map<Figure, BigInteger> values =
        new Measurer(figures, execution, notes).measure(name, file::automaton, shape);
    int states = shape.countedStates(shape.withSinksMerged(file.automaton()).size());
    values.put(Figure.STATES, BigInteger.valueOf(states));
    if (states != file.states() && shape.equals(own)) {
      notes.note(
          name
              + ": it lists "
              + Phrases.states(file.states())
              + ", and counts as "
              + states
              + (shape.safety()
                  ? ", since no safety automaton here is charged for a sink that rejects"
                  : ", since each sink counts once here, also one that is only missing edges"));
    }
    return classes.stream().map(candidate -> line(candidate, shape, values)).toList();
  }

  private CountedClass line(Candidate candidate, Convention shape, Map<Figure, BigInteger> values) {
    GameClass games = candidate.convention().games();
    Verdict verdict =
        candidate
            .verdict()
            .orElseGet(() -> Proof.attempt(file.automaton(), games, execution).verdict());
    CountedClass line =
        CountedClass.compared(
            shape.withGames(games), Optional.of(new CountedClass.OwnFile(name, values, verdict)));
    long built = line.built().bound().getAsLong();
    if (built < line.convention().bound().getAsLong()) {
      notes.note(
          name
              + ": the kinds are built for "
              + built
              + " "
              + shape.target()
              + " vertices, the most that the other bounds leave");
    }
    return line;
  }
}
