package org.sepaut.export.graph.read;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sepaut.export.listed.DeadEnds;
import org.sepaut.export.listed.LikelierStart;
import org.sepaut.export.listed.ListedStates;

/**
 * Finds the signs that a graph is meant otherwise than it reads. One that comes as a {@link
 * GraphFault} is a warning, or part of the error if the automaton is refused.
 *
 * @param nodeOf by state: its node
 * @param accepting the states that accept
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record GraphHints(GraphListing graph, int[] nodeOf, ListedStates rows, BitSet accepting) {
  private String quoted(int state) {
    return graph.nodes.quoted(nodeOf[state]);
  }

  private GraphFault at(int state, String sign) {
    return new GraphFault(graph.nodes.position(nodeOf[state]), sign);
  }

  private boolean isLoose(int state) {
    return !graph.edges.touch(nodeOf[state]);
  }

  private boolean isAcceptingSink(int state) {
    return accepting.get(state) && !graph.edges.leaveForAnother(nodeOf[state]);
  }

  /** A node without edges is often a title or a typing error, or was added by pydot. */
  Optional<String> looseNode(int initial) {
    int[] loose =
        IntStream.range(0, nodeOf.length)
            .filter(state -> state != initial && isLoose(state))
            .toArray();
    return loose.length == 0
        ? Optional.empty()
        : Optional.of(
            "node "
                + quoted(loose[0])
                + " has no edges, and counts as a state"
                + (loose.length > 1 ? "; there are " + loose.length + " such nodes" : ""));
  }

  /** Without an accepting state, a dead end is just how a safety automaton rejects. */
  Optional<GraphFault> deadEnds(int initial) {
    return accepting.isEmpty()
        ? Optional.empty()
        : DeadEnds.warning(rows, state -> state != initial && isLoose(state), this::quoted)
            .map(sign -> new GraphFault(graph.start, sign));
  }

  Optional<GraphFault> likelierStart(int guessed) {
    BitSet ignored = new BitSet();
    IntStream.range(0, nodeOf.length)
        .filter(state -> isLoose(state) || isAcceptingSink(state))
        .forEach(ignored::set);
    return LikelierStart.of(rows, guessed, ignored)
        .map(
            other ->
                at(
                    other.state(),
                    quoted(guessed)
                        + " is taken as the initial state, but it never reaches "
                        + other.unreached()
                        + " of the others, and "
                        + quoted(other.state())
                        + " would; if that is meant to be initial, give it initial=true"));
  }

  /** Some tools draw the initial state as others draw an accepting one. */
  Optional<GraphFault> borderedStart() {
    if (accepting.stream().noneMatch(this::isAcceptingSink)) {
      return Optional.empty();
    }
    return accepting.stream()
        .filter(
            state ->
                IntStream.range(0, rows.width)
                    .map(column -> rows.target(state, column))
                    .anyMatch(next -> next != ListedStates.NO_EDGE && !accepting.get(next)))
        .mapToObj(
            state ->
                at(
                    state,
                    "node "
                        + quoted(state)
                        + (graph.nodes.hasBorders(nodeOf[state])
                            ? " accepts by its double border, but leads to one that does not"
                                + " accept; if the border marks the initial state, write"
                                + " initial=true instead"
                            : " accepts, but leads to one that does not")))
        .findFirst();
  }
}
