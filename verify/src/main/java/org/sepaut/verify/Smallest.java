package org.sepaut.verify;

import java.io.IOException;
import java.io.Writer;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.sepaut.construct.Automaton;
import org.sepaut.construct.Convention;
import org.sepaut.construct.Execution;
import org.sepaut.construct.GameClass;
import org.sepaut.verify.smallest.Formula;
import org.sepaut.verify.smallest.KnownBound;
import org.sepaut.verify.smallest.Synthesis;

/**
 * The fewest states of a deterministic automaton that separates a class of games, with one that has
 * them. States are counted with {@code won}.
 *
 * <p>For strong separators it searches trees, since none is smaller than some tree's; for all
 * separators, tables. That the automaton separates is a {@link Proof}. That none is smaller rests
 * on {@link #knownBound}, or on the SAT solver Sat4j.
 */
public final class Smallest {
  private final Synthesis search;
  private final boolean weak;

  private Smallest(Synthesis search, boolean weak) {
    this.search = search;
    this.weak = weak;
  }

  /**
   * Searches until the bounds meet or the time is up, and not at all if the class is far out of
   * reach. Its progress is the lower bound, out of the upper.
   *
   * @param known a strong separator, whose convention has the class
   * @param weak whether separators that are not strong count too; the class must then bound all
   *     vertices
   */
  public static Smallest search(
      Automaton known, boolean weak, Duration limit, Execution execution) {
    GameClass games = known.convention().games();
    if (weak && games.mostVertices().isEmpty()) {
      throw new IllegalArgumentException(
          "a search for weak separators needs a bound on all vertices");
    }
    Execution silent =
        new Execution(execution.threads(), execution.maxStates(), (task, done, total) -> {});
    if (!Proof.attempt(known, games, silent).strong()) {
      throw new IllegalArgumentException(
          "the known automaton is not proved to be a strong separator");
    }
    Synthesis search = new Synthesis(known, weak, limit, execution);
    search.run();
    if (!search.best().equals(known)
        && Proof.attempt(search.best(), games, silent).verdict() != Verdict.SEPARATES) {
      throw new IllegalStateException("the automaton that the search found failed its proof");
    }
    return new Smallest(search, weak);
  }

  /**
   * Returns the lower bound that a search starts from, for a convention with a {@link
   * Convention#bound}.
   */
  public static BigInteger knownBound(Convention convention, boolean weak) {
    return KnownBound.states(convention, weak);
  }

  /** Returns the smallest separator that is known now. */
  public Automaton automaton() {
    return search.best();
  }

  /** Returns the lower bound. The automaton is a smallest one just if it has so many states. */
  public int atLeast() {
    return search.atLeast();
  }

  /** Returns whether the class is too large for any search. */
  public boolean isOutOfReach() {
    return search.isOutOfReach();
  }

  /**
   * Writes in DIMACS an unsatisfiable formula that every smaller separator than {@link #atLeast}
   * would satisfy. If the known bound was enough, this first spends what is left of the time on
   * finding one.
   *
   * @return false, with nothing written, if there is none
   */
  public boolean writeFormula(Writer out) throws IOException {
    Optional<Formula> formula = search.refutation();
    if (formula.isPresent()) {
      formula
          .get()
          .write(
              List.of(
                  "A solution is "
                      + (weak ? "an automaton" : "a tree")
                      + " with at most "
                      + (atLeast() - 1)
                      + " states, its sink included, that gets some games right.",
                  "Every "
                      + (weak ? "" : "strong ")
                      + "separator of that size gives one, and there is none."),
              out);
    }
    return formula.isPresent();
  }
}
