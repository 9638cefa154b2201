package org.sepaut.verify.plan;

import java.util.function.Consumer;
import org.sepaut.construct.Execution;
import org.sepaut.text.phrase.Phrases;
import org.sepaut.verify.Search;
import org.sepaut.verify.Shard;
import org.sepaut.verify.game.WrongPlay;

/** Tells the user of a long search before it starts, so that they can call it off. */
public record LongSearchWarnings(Consumer<String> listener, Execution execution) {
  /** Warns if the search of a shard will take very long, and offers {@code otherCall} instead. */
  public void before(Search.Method method, Search.Estimate whole, Shard shard, String otherCall) {
    double seconds = onAllCores(whole) / shard.count();
    if (seconds > Budget.WORTH_A_WARNING.seconds) {
      listener.accept(
          "this search has "
              + whole.cases()
              + " "
              + method.cases()
              + ", and "
              + (shard.count() > 1 ? "this shard " : "")
              + "will take roughly "
              + Phrases.duration(seconds)
              + " unless it fails early. Lower --vertices, split it with --shard, or try "
              + otherCall
              + ".");
    }
  }

  void beforeStrategies(Findings known, Search.Estimate estimate) {
    if (!known.fails()) {
      before(Search.Method.STRATEGIES, estimate, Shard.WHOLE, "'prove'");
    } else if (onAllCores(estimate) > Budget.WAIT.seconds) {
      beforeShrinking(known, onAllCores(estimate));
    }
  }

  void beforeBlocks(Findings known, Budget budget) {
    if (known.fails()) {
      beforeShrinking(known, budget.seconds);
    } else {
      listener.accept(
          "no game of up to "
              + Phrases.vertices(known.covered())
              + " shows a fault, but the larger ones have no proof. They are now searched by"
              + " blocks, which may take very long and much memory. Lower --vertices for a quicker"
              + " answer.");
    }
  }

  private void beforeShrinking(Findings known, double seconds) {
    WrongPlay play = known.counterexample().orElseThrow();
    listener.accept(
        "the automaton fails on a game of "
            + Phrases.vertices(play.game().size())
            + ". The search for a smaller one may take roughly "
            + Phrases.duration(seconds)
            + "; 'prove' gives a counterexample without that search.");
  }

  private double onAllCores(Search.Estimate estimate) {
    return estimate.seconds()
        / Math.min(execution.threads(), Runtime.getRuntime().availableProcessors());
  }
}
