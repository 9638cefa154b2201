package org.sepaut.verify;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.sepaut.construct.Colours;
import org.sepaut.construct.LimitException;

/** An immutable parity game over the vertices {@code 0..size()-1}, each with a successor. */
public final class ParityGame {
  private final long[] identifiers;
  private final long[] priorities;
  private final Player[] owners;
  private final Adjacency edges;

  /** Takes over the arrays. */
  ParityGame(long[] identifiers, long[] priorities, Player[] owners, Adjacency edges) {
    this.identifiers = identifiers;
    this.priorities = priorities;
    this.owners = owners;
    this.edges = edges;
  }

  /** Returns the game with these vertices, identified by their numbers. */
  public static ParityGame of(long[] priorities, Player[] owners, int[][] successors) {
    int size = priorities.length;
    if (size == 0 || owners.length != size || successors.length != size) {
      throw new IllegalArgumentException(
          "a game needs a vertex, and a priority, an owner and successors for each");
    }
    for (int vertex = 0; vertex < size; vertex++) {
      if (priorities[vertex] < 0
          || successors[vertex].length == 0
          || Arrays.stream(successors[vertex]).anyMatch(next -> next < 0 || next >= size)) {
        throw new IllegalArgumentException(
            "vertex " + vertex + " needs a priority of 0 or more, and successors within the game");
      }
    }
    return new ParityGame(
        LongStream.range(0, size).toArray(),
        priorities.clone(),
        owners.clone(),
        Adjacency.of(successors));
  }

  /** Returns the number of vertices. */
  public int size() {
    return priorities.length;
  }

  /** Returns what the game's file calls a vertex. Identifiers increase with the vertices. */
  public long identifier(int vertex) {
    return identifiers[vertex];
  }

  /** Returns a vertex's priority. */
  public long priority(int vertex) {
    return priorities[vertex];
  }

  /** Returns who moves at a vertex. */
  public Player owner(int vertex) {
    return owners[vertex];
  }

  /** Returns a copy of a vertex's successors. */
  public int[] successors(int vertex) {
    return Arrays.copyOfRange(edges.targets, edges.start[vertex], edges.start[vertex + 1]);
  }

  /** Returns the number of vertices of even priority. */
  public int evenVertices() {
    return (int) Arrays.stream(priorities).filter(priority -> priority % 2 == 0).count();
  }

  /**
   * Returns the colours that an automaton needs for this game: its priorities in order, with
   * neighbours of the same parity merged.
   *
   * @throws LimitException if they are more than {@link Colours#MAX}
   */
  public Colours colours() {
    return new Colouring(this).colours();
  }

  Adjacency edges() {
    return edges;
  }
}
