package org.sepaut.export.graph.read;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sepaut.export.graph.read.DotTokens.Token;

/**
 * Passes the edges of DOT on to a {@link GraphListing}. Graphviz takes some mentions for one edge:
 * those with the same ends in a strict graph, and otherwise those with the same ends and {@code
 * key}. A later mention can change the colours of such an edge, so it waits for the end of the
 * file.
 */
final class DotEdges {
  private record Identity(int tail, int head, @Nullable String key) {}

  private record Waiting(@Nullable String key, Edges.Drawn edge) {}

  private final GraphListing graph;
  private final boolean isStrict;
  private final Map<Identity, Waiting> waiting = new LinkedHashMap<>();
  private boolean hasWarned;

  DotEdges(GraphListing graph, boolean isStrict) {
    this.graph = graph;
    this.isStrict = isStrict;
  }

  /** Takes one edge of a statement, with the attributes that the statement itself gives. */
  void mention(int tail, int head, Map<String, Token> given, DotScope scope, long position) {
    Token keyToken = given.get("key");
    String key = keyToken == null ? null : keyToken.text();
    if (!isStrict && key == null) {
      graph.edges.add(created(tail, head, given, scope, position));
      return;
    }
    Identity identity = new Identity(tail, head, isStrict ? null : key);
    Waiting known = waiting.get(identity);
    if (known == null) {
      waiting.put(identity, new Waiting(key, created(tail, head, given, scope, position)));
      return;
    }
    Edges.Drawn before = known.edge();
    Edges.Drawn after = changed(before, given, position);
    boolean isIgnored = key != null && !key.equals(known.key());
    if (isIgnored && scope.depth > 0) {
      throw new GraphFault(
          position,
          graph.edges.named(tail, head)
              + " is given again with another key, in a subgraph of a strict graph, where Graphviz"
              + " may or may not draw it twice; remove the word strict");
    }
    if (!isIgnored) {
      waiting.put(identity, new Waiting(known.key(), after));
    }
    if (!hasWarned
        && (isLost(before.colour(), after.colour()) || isLost(before.label(), after.label()))) {
      hasWarned = true;
      graph.warnings.add(
          graph.edges.named(tail, head)
              + " is given twice "
              + (isStrict ? "in a strict graph" : "with one key")
              + ", so as in Graphviz only its "
              + (isIgnored ? "earlier " : "later ")
              + (before.label().equals(after.label()) ? "colour" : "label")
              + " counts");
    }
  }

  private static boolean isLost(String before, String after) {
    return !before.isEmpty() && !before.equals(after);
  }

  private Edges.Drawn created(
      int tail, int head, Map<String, Token> given, DotScope scope, long position) {
    return changed(
        new Edges.Drawn(tail, head, "", "", "", position),
        DotScope.overridden(scope.forNewEdge(), given),
        position);
  }

  private Edges.Drawn changed(Edges.Drawn edge, Map<String, Token> given, long position) {
    return new Edges.Drawn(
        edge.source(),
        edge.target(),
        shown(given.get("colour"), edge.colour(), edge),
        shown(given.get("label"), edge.label(), edge),
        shown(given.get("dir"), edge.direction(), edge),
        given.isEmpty() ? edge.position() : position);
  }

  private String shown(@Nullable Token value, String otherwise, Edges.Drawn edge) {
    return value == null
        ? otherwise
        : DotLabels.shown(
            value,
            Map.of(
                'T',
                graph.nodes.identifier(edge.source()),
                'H',
                graph.nodes.identifier(edge.target())));
  }

  void finish() {
    waiting.values().forEach(each -> graph.edges.add(each.edge()));
    waiting.clear();
  }
}
