package org.sepaut.export.graph.read;

import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sepaut.export.graph.read.DotTokens.Token;

/** A DOT graph or one of its subgraphs: the defaults that it sets, and the nodes that it holds. */
final class DotScope {
  final int depth;
  final Map<String, Token> nodeDefaults = new HashMap<>();
  final Map<String, Token> edgeDefaults = new HashMap<>();

  /** Those of a subgraph, with those of its own subgraphs. The whole graph keeps none. */
  final IntSet nodes = new IntLinkedOpenHashSet(2);

  private final @Nullable DotScope parent;
  private final Map<String, DotScope> named = new HashMap<>();

  DotScope(@Nullable DotScope parent) {
    this.parent = parent;
    depth = parent == null ? 0 : parent.depth + 1;
  }

  /** A subgraph that is opened again goes on with the nodes and the defaults that it has. */
  DotScope subgraph(String name) {
    return named.computeIfAbsent(name, first -> new DotScope(this));
  }

  void add(int node) {
    if (parent != null && nodes.add(node)) {
      parent.add(node);
    }
  }

  /** Returns the attributes with which a new node starts here. */
  Map<String, Token> forNewNode() {
    return parent == null ? nodeDefaults : overridden(parent.forNewNode(), nodeDefaults);
  }

  Map<String, Token> forNewEdge() {
    return parent == null ? edgeDefaults : overridden(parent.forNewEdge(), edgeDefaults);
  }

  static Map<String, Token> overridden(Map<String, Token> earlier, Map<String, Token> later) {
    if (earlier.isEmpty() || later.isEmpty()) {
      return earlier.isEmpty() ? later : earlier;
    }
    Map<String, Token> both = new HashMap<>(earlier);
    both.putAll(later);
    return both;
  }
}
