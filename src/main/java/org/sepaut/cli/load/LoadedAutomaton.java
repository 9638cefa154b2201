package org.sepaut.cli.load;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.sepaut.construct.Automaton;
import org.sepaut.construct.Colours;
import org.sepaut.construct.Convention;
import org.sepaut.construct.Execution;
import org.sepaut.construct.GameClass;
import org.sepaut.construct.PartialClass;
import org.sepaut.construct.TransitionTable;
import org.sepaut.export.AutomatonFile;

/**
 * An automaton with where it came from, so that reports can speak of it as its user does. Its class
 * of games is in its convention.
 *
 * @param states how many it has by the user's count
 * @param nameOfWonAfter by state and letter, the user's state that {@code won} stands for; none
 *     where an edge is missing
 * @param isParityOpen whether it is from a file that does not say which colour decides
 * @param isTree whether the user gave it as a tree
 */
public record LoadedAutomaton(
    Automaton automaton,
    int states,
    BiFunction<Integer, Integer, Optional<String>> nameOfWonAfter,
    boolean isParityOpen,
    boolean isTree) {
  /** Wraps an automaton that was built or derived here. */
  static LoadedAutomaton made(Automaton automaton, boolean isParityOpen) {
    Convention convention = automaton.convention();
    return new LoadedAutomaton(
        automaton,
        convention.countedStates(automaton.size()),
        (state, letter) ->
            convention.safety() ? Optional.empty() : Optional.of(automaton.name(automaton.won())),
        isParityOpen,
        false);
  }

  static LoadedAutomaton of(AutomatonFile file) {
    return new LoadedAutomaton(
        file.automaton(), file.states(), file::nameOfWonAfter, file.isParityOpen(), file.isTree());
  }

  /** Returns this automaton with other values for those of its bounds that options have set. */
  LoadedAutomaton boundedBy(PartialClass given, Execution execution) {
    GameClass games = convention().games();
    Convention bounded =
        convention()
            .withGames(
                new GameClass(
                    games.lowest(),
                    games.highest(),
                    games.parity(),
                    changed(games.vertices(), given.vertices()),
                    changed(games.even(), given.even()),
                    changed(games.odd(), given.odd()),
                    games.atMost()));
    return new LoadedAutomaton(
        TransitionTable.copyOf(automaton, execution).describedAs(automaton.description(), bounded),
        states,
        nameOfWonAfter,
        isParityOpen,
        isTree);
  }

  private static OptionalLong changed(OptionalLong bound, OptionalLong given) {
    return bound.isPresent() && given.isPresent() ? given : bound;
  }

  /** Returns the states whose name passes a test. The user may have several for {@code won}. */
  public List<Integer> statesNamed(Predicate<String> test) {
    List<Integer> found = new ArrayList<>();
    automaton.readNames(
        0,
        automaton.won(),
        (state, utf8, length) -> {
          if (test.test(new String(utf8, 0, length, UTF_8))) {
            found.add(state);
          }
        });
    Colours letters = automaton.colours();
    boolean namesWon =
        IntStream.range(0, Math.max(1, automaton.won()))
            .anyMatch(
                state ->
                    IntStream.rangeClosed(letters.lowest(), letters.highest())
                        .filter(letter -> automaton.successor(state, letter) == automaton.won())
                        .anyMatch(
                            letter ->
                                nameOfWonAfter.apply(state, letter).filter(test).isPresent()));
    if (namesWon) {
      found.add(automaton.won());
    }
    return found;
  }

  public Convention convention() {
    return automaton.convention();
  }
}
