package org.sepaut.cli.source;

import java.math.BigInteger;
import java.util.LinkedHashSet;
import java.util.List;
import org.sepaut.construct.Automaton;
import org.sepaut.construct.Construction;
import org.sepaut.construct.Execution;
import org.sepaut.construct.Kind;
import org.sepaut.construct.LimitException;
import org.sepaut.construct.StateLimitException;
import org.sepaut.export.Format;
import org.sepaut.export.Style;
import org.sepaut.text.phrase.Phrases;

/** Refuses a construction past {@code --max-states} before any work, and says what can be done. */
public final class Refusal {
  private Refusal() {}

  /** Builds an automaton, which is streamed in {@code formats}, or stored if there are none. */
  public static Automaton build(
      Construction construction, Execution execution, List<Format> formats, Style style) {
    try {
      return construction.build(execution);
    } catch (StateLimitException e) {
      BigInteger states = e.states().orElseThrow();
      StringBuilder message = new StringBuilder(e.getMessage()).append('.');
      for (Format format : new LinkedHashSet<>(formats)) {
        if (format.isPicture() || format == Format.HTML || format == Format.TIKZ) {
          checkSmallFormat(construction, states, format, style);
        } else {
          message
              .append(" As a ")
              .append(format == Format.NEWICK ? ".nwk" : "." + format)
              .append(" file it would take about ")
              .append(Phrases.bytes(format.likelyBytes(construction, states, style)))
              .append('.');
        }
      }
      BigInteger transitions = states.multiply(BigInteger.valueOf(construction.colours().count()));
      throw new LimitException(
          message
              + (formats.isEmpty()
                      && !exceeds(states, Integer.MAX_VALUE)
                      && exceeds(transitions, Integer.MAX_VALUE)
                  ? " No higher limit would help, since its "
                      + transitions
                      + " transitions are more than a table holds."
                  : remedy(states)));
    }
  }

  /** A higher limit on states is no remedy where the format has a lower one of its own. */
  private static void checkSmallFormat(
      Construction construction, BigInteger states, Format format, Style style) {
    if (!exceeds(states, Integer.MAX_VALUE)
        && construction.convention().games().atMost().isEmpty()) {
      format.checkLimits(
          construction.build(Execution.defaults().withMaxStates(Integer.MAX_VALUE)), style);
    }
  }

  /** Returns a sentence, with a space before it, on what can be done about a limit. */
  public static String remedy(StateLimitException limit) {
    return limit.states().map(Refusal::remedy).orElse(" Raise the limit with --max-states.");
  }

  /** Returns whether the automaton has more states than any limit can allow. */
  public static boolean isPastEveryLimit(StateLimitException limit) {
    return limit.states().filter(states -> exceeds(states, Integer.MAX_VALUE)).isPresent();
  }

  /** Refuses the one automaton for all even vertices of a game, if it is too large. */
  public static void checkGame(Construction construction, Execution execution) {
    try {
      construction.build(execution);
    } catch (StateLimitException e) {
      // For games with a bound on even vertices, no kind has fewer states.
      BigInteger fewest =
          Construction.of(Kind.TREE, construction.colours().highest(), construction.evenVertices())
              .stateCount();
      throw new LimitException(
          e.getMessage()
              + ". The smallest kind, -k tree, has "
              + fewest
              + ". Without --full-bound far less may do."
              + remedy(e));
    }
  }

  private static boolean exceeds(BigInteger states, int limit) {
    return states.compareTo(BigInteger.valueOf(limit)) > 0;
  }

  private static String remedy(BigInteger states) {
    return exceeds(states, Integer.MAX_VALUE)
        ? " No more than " + Integer.MAX_VALUE + " states can be built; 'count' works at any size."
        : " Raise the limit with --max-states " + states + ".";
  }
}
