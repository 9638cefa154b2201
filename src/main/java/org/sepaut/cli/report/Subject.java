package org.sepaut.cli.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.IntUnaryOperator;
import org.sepaut.construct.Automaton;
import org.sepaut.construct.Convention;
import org.sepaut.construct.Side;
import org.sepaut.export.AutomatonFile;
import org.sepaut.verify.Counterexample;
import org.sepaut.verify.ParityGame;

/**
 * An automaton, with what it takes to speak of it as its user does.
 *
 * @param states how many it has by the user's count
 * @param nameOfWonAfter by state and letter, the user's state that {@code won} stands for; none
 *     where an edge is missing
 * @param isParityOpen whether it is from a file that does not say which colour decides
 * @param isTree whether the user gave it as a tree
 */
public record Subject(
    Automaton automaton,
    int states,
    BiFunction<Integer, Integer, Optional<String>> nameOfWonAfter,
    boolean isParityOpen,
    boolean isTree) {
  /** Stands in a run where a safety automaton has rejected. */
  public static final String NO_EDGE = "(no edge)";

  /** Returns an automaton that sepaut has made. */
  public static Subject of(Automaton automaton, boolean isParityOpen) {
    boolean safety = automaton.convention().safety();
    return new Subject(
        automaton,
        safety ? automaton.won() : automaton.size(),
        (state, letter) -> safety ? Optional.empty() : Optional.of(automaton.name(automaton.won())),
        isParityOpen,
        false);
  }

  public static Subject of(AutomatonFile file) {
    return new Subject(
        file.automaton(), file.states(), file::nameOfWonAfter, file.isParityOpen(), file.isTree());
  }

  /** Returns whether it accepts Even's plays by reaching {@code won}. */
  static boolean isInPapersShape(Convention convention) {
    return !convention.safety() && convention.accepts() == Side.EVEN;
  }

  public static String shape(Convention convention) {
    return convention.safety() ? "safety" : "reachability";
  }

  /** Returns a tree that does not embed in the user's, if that is one and the game shows any. */
  Optional<Automaton> unembedded(Optional<Counterexample> example) {
    return example.filter(game -> isTree).flatMap(Counterexample::tree);
  }

  /**
   * A run.
   *
   * @param names those of its states, from the initial one on
   * @param wonAt the step at which it reaches {@code won}
   */
  public record Run(List<String> names, OptionalInt wonAt) {}

  /** Returns the run on a word of the user's colours. */
  public Run run(int[] word) {
    int[] letters = Arrays.stream(word).map(automaton.convention()::toPaper).toArray();
    int[] states = new int[word.length];
    for (int step = 0; step < word.length; step++) {
      states[step] = automaton.successor(step == 0 ? 0 : states[step - 1], letters[step]);
    }
    return named(states, step -> letters[step]);
  }

  /** Returns the run on a counterexample's play, until it reaches {@code won} or repeats. */
  public Run run(Counterexample example) {
    ParityGame game = example.game();
    return named(
        example.run(automaton),
        step -> automaton.convention().toPaper((int) game.priority(example.vertexAt(step))));
  }

  /** Takes the state after each step, and the letter that the step reads. */
  private Run named(int[] states, IntUnaryOperator letters) {
    List<String> names =
        new ArrayList<>(
            List.of(
                automaton.won() == 0
                    ? nameOfWonAfter.apply(0, automaton.colours().lowest()).orElse(NO_EDGE)
                    : automaton.name(0)));
    int state = 0;
    for (int step = 0; step < states.length && state != automaton.won(); state = states[step++]) {
      names.add(
          states[step] == automaton.won()
              ? nameOfWonAfter.apply(state, letters.applyAsInt(step)).orElse(NO_EDGE)
              : automaton.name(states[step]));
    }
    OptionalInt wonAt =
        state == automaton.won() ? OptionalInt.of(names.size() - 1) : OptionalInt.empty();
    names.addAll(
        Collections.nCopies(states.length + 1 - names.size(), names.get(names.size() - 1)));
    return new Run(names, wonAt);
  }

  /** Returns what it means for a word to reach {@code won}. */
  public static String outcome(Convention convention) {
    return convention.safety() ? "rejected" : "accepted";
  }
}
