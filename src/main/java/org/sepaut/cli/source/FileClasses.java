package org.sepaut.cli.source;

import java.util.List;
import java.util.Optional;
import org.sepaut.cli.args.Option;
import org.sepaut.cli.terminal.Console;
import org.sepaut.construct.Automaton;
import org.sepaut.construct.Convention;
import org.sepaut.construct.Execution;
import org.sepaut.construct.GameClass;
import org.sepaut.construct.Side;
import org.sepaut.verify.LargestBounds;
import org.sepaut.verify.Verdict;

/** Finds the classes that a user's file is set beside the kinds for. */
public record FileClasses(Console console, Execution execution) {
  /** A class, with the file's verdict on it if that is known already. */
  public record Found(Convention convention, Optional<Verdict> verdict) {}

  /**
   * Takes the bounds that the file was read with, else the largest that is proved. If the file
   * holds for more vertices in all than that implies, their bound is a second class.
   */
  public List<Found> of(Automaton automaton, String name, boolean byAllVertices) {
    Convention convention = automaton.convention();
    if (convention.bound().isPresent()) {
      return List.of(new Found(convention, Optional.empty()));
    }
    GameClass games = convention.games();
    if (games.isBounded()) {
      throw ConventionOptions.missingBound(convention, " for " + name);
    }
    Side target = convention.target();
    LargestBounds largest = LargestBounds.of(automaton, execution);
    Found counted =
        found(
            largest.counted(),
            convention.withGames(games.with(target, bound(largest.counted(), 0))));
    Found all =
        found(
            largest.vertices(),
            convention.withGames(games.withVertices(bound(largest.vertices(), 1))));
    boolean goesFurther =
        largest.vertices().separates().orElse(0) - 1 > largest.counted().separates().orElse(-1);
    if (!byAllVertices) {
      console.note(
          name
              + ": by "
              + target
              + " vertices it "
              + largest.counted()
              + "; "
              + (target == Side.EVEN ? Option.EVEN : Option.ODD)
              + " sets a bound");
    }
    if (byAllVertices || goesFurther) {
      console.note(
          name
              + ": by vertices it "
              + largest.vertices()
              + "; "
              + Option.VERTICES
              + " sets a bound");
    }
    return byAllVertices ? List.of(all) : goesFurther ? List.of(counted, all) : List.of(counted);
  }

  private static long bound(LargestBounds.Reach reach, long least) {
    return reach.separates().stream()
        .filter(most -> most != LargestBounds.Reach.ALL)
        .findAny()
        .orElse(least);
  }

  private static Found found(LargestBounds.Reach reach, Convention convention) {
    return new Found(
        convention,
        Optional.of(
            reach.separates().isPresent()
                ? Verdict.SEPARATES
                : reach.obstacle().isPresent() ? Verdict.UNDECIDED : Verdict.FAILS));
  }
}
