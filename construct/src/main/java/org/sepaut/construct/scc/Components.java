package org.sepaut.construct.scc;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;

/**
 * Strongly connected components, in linear time and without recursion.
 *
 * <p>This is Tarjan's algorithm with one number for each vertex, as D. J. Pearce proposed: its
 * lowest link while it is open, and afterwards its component, counted down from the top so that no
 * minimum ever picks it.
 */
public final class Components {
  private static final int UNSEEN = 0;

  private final int[] label;
  private final int[] finished;
  private int finishedCount;
  private int count;

  public Components(Digraph graph) {
    this(graph, graph.size());
  }

  private Components(Digraph graph, int roots) {
    label = new int[graph.size()];
    finished = new int[graph.size()];
    Walk walk = new Walk(graph);
    for (int root = 0; root < roots; root++) {
      if (label[root] == UNSEEN) {
        walk.from(root);
      }
    }
  }

  /** Returns those that vertex 0 reaches. The other vertices are in none. */
  public static Components reachable(Digraph graph) {
    return new Components(graph, 1);
  }

  private final class Walk {
    private final Digraph graph;

    /** The path from the root: each vertex with its next edge and the number it entered with. */
    private final IntArrayList path = new IntArrayList();

    private final IntArrayList edges = new IntArrayList();
    private final IntArrayList entries = new IntArrayList();

    private final IntArrayList open = new IntArrayList();
    private int entered;

    Walk(Digraph graph) {
      this.graph = graph;
    }

    void from(int root) {
      enter(root);
      while (!path.isEmpty()) {
        step();
      }
    }

    private void enter(int vertex) {
      label[vertex] = ++entered;
      path.push(vertex);
      edges.push(0);
      entries.push(entered);
    }

    private void step() {
      int vertex = path.topInt();
      int degree = graph.degree(vertex);
      int lowest = label[vertex];
      for (int edge = edges.popInt(); edge < degree; edge++) {
        int next = graph.successor(vertex, edge);
        if (label[next] == UNSEEN) {
          // This edge is looked at again once the walk has come back from it.
          label[vertex] = lowest;
          edges.push(edge);
          enter(next);
          return;
        }
        lowest = Math.min(lowest, label[next]);
      }
      label[vertex] = lowest;
      finished[finishedCount++] = path.popInt();
      open.push(vertex);
      if (lowest == entries.popInt()) {
        while (!open.isEmpty() && label[open.topInt()] >= lowest) {
          label[open.popInt()] = Integer.MAX_VALUE - count;
          entered--;
        }
        count++;
      }
    }
  }

  public int count() {
    return count;
  }

  /** Returns a vertex's component. No edge leads to a component with a higher number. */
  public int of(int vertex) {
    return Integer.MAX_VALUE - label[vertex];
  }

  /** Returns the vertices by component, and within one mostly after their successors. */
  public int[] successorsFirst() {
    int[] next = new int[count + 1];
    for (int i = 0; i < finishedCount; i++) {
      next[of(finished[i]) + 1]++;
    }
    for (int component = 1; component < count; component++) {
      next[component] += next[component - 1];
    }
    int[] order = new int[finishedCount];
    for (int i = 0; i < finishedCount; i++) {
      order[next[of(finished[i])]++] = finished[i];
    }
    return order;
  }

  /**
   * Returns the vertices of each component, in the order of {@link #successorsFirst} and under the
   * numbers that {@code names} gives them.
   */
  public List<int[]> members(int[] names) {
    int[] order = successorsFirst();
    List<int[]> members = new ArrayList<>(count);
    for (int first = 0, end = 1; end <= order.length; end++) {
      if (end == order.length || of(order[end]) != of(order[first])) {
        int[] component = new int[end - first];
        for (int i = 0; i < component.length; i++) {
          component[i] = names[order[first + i]];
        }
        members.add(component);
        first = end;
      }
    }
    return members;
  }

  /** Returns whether a vertex of the graph that these were found in lies on a cycle. */
  public boolean isOnCycle(Digraph graph, int vertex) {
    for (int index = 0; index < graph.degree(vertex); index++) {
      if (label[graph.successor(vertex, index)] == label[vertex]) {
        return true;
      }
    }
    return false;
  }
}
