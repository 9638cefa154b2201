package org.sepaut.export.graph.read;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;

/**
 * Finds the initial state of a graph: by its attribute, or else by a marker, or else by a guess.
 */
record InitialNode(GraphListing graph, Int2ObjectMap<Edges.Drawn> markers) {
  /** A node that the file calls initial, and where it does. */
  private record Claim(int node, long position) {}

  /** Returns the node that the file marks, if it marks one. */
  OptionalInt marked() {
    List<Claim> flagged =
        graph
            .nodes
            .initial()
            .mapToObj(
                node ->
                    new Claim(
                        markers.containsKey(node) ? markers.get(node).target() : node,
                        graph.nodes.position(node)))
            .toList();
    List<Claim> pointedAt =
        markers.values().stream().map(edge -> new Claim(edge.target(), edge.position())).toList();
    List<Claim> deciding = flagged.isEmpty() ? pointedAt : flagged;
    if (deciding.isEmpty()) {
      return OptionalInt.empty();
    }
    int initial = deciding.get(0).node();
    for (Claim other : deciding) {
      if (other.node() != initial) {
        throw new GraphFault(
            other.position(),
            "there are two initial states, "
                + graph.nodes.quoted(initial)
                + " and "
                + graph.nodes.quoted(other.node())
                + "; the automaton must have one");
      }
    }
    pointedAt.stream()
        .filter(other -> other.node() != initial)
        .findFirst()
        .ifPresent(
            other ->
                graph.warnings.add(
                    "a marker points at "
                        + graph.nodes.quoted(other.node())
                        + ", but "
                        + graph.nodes.quoted(initial)
                        + " has initial=true, and that decides"));
    markers.values().stream()
        .filter(edge -> edge.target() == initial && !graph.nodes.looksLikeMarker(edge.source()))
        .findFirst()
        .ifPresent(
            edge ->
                graph.notes.add(
                    "taking node "
                        + graph.nodes.quoted(edge.source())
                        + " to mark "
                        + graph.nodes.quoted(initial)
                        + " as the initial state, since its only edge has no colour; if it is a"
                        + " remark, remove that edge"));
    return OptionalInt.of(initial);
  }

  /** Passes over the nodes that lead nowhere else, since people list their sinks first. */
  int guessed(int[] states) {
    int initial =
        Arrays.stream(states).filter(graph.edges::leaveForAnother).findFirst().orElse(states[0]);
    graph.notes.add(
        "taking the first node"
            + (initial == states[0] ? "" : " with an edge to another")
            + ", "
            + graph.nodes.quoted(initial)
            + ", as the initial state; initial=true on another overrides this");
    return initial;
  }
}
