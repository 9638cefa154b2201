package org.sepaut.export.graph;

import java.io.IOException;
import java.io.OutputStream;
import java.util.function.Predicate;
import org.jgrapht.Graph;
import org.jgrapht.graph.MaskSubgraph;
import org.sepaut.construct.AutomatonGraph;
import org.sepaut.construct.Execution;
import org.sepaut.construct.Transition;
import org.sepaut.construct.TransitionTable;
import org.sepaut.export.stream.AutomatonAsWritten;
import org.sepaut.export.stream.DirectWriter;

/**
 * A graph format for automata. Small ones go through jgrapht-io, and large ones, with the same
 * bytes, through blocks of text on all threads.
 */
abstract class GraphWriter implements DirectWriter {
  private static final int MAX_SMALL_TRANSITIONS = 100_000;

  abstract void export(AutomatonAsWritten automaton, TransitionTable table, OutputStream out)
      throws IOException;

  abstract void stream(AutomatonAsWritten automaton, OutputStream out, Execution execution)
      throws IOException;

  @Override
  public final void write(AutomatonAsWritten automaton, OutputStream out, Execution execution)
      throws IOException {
    if (automaton.transitions() <= MAX_SMALL_TRANSITIONS) {
      export(automaton, TransitionTable.copyOf(automaton, execution), out);
    } else {
      stream(automaton, out, execution);
    }
  }

  static String id(int state) {
    return "q" + state;
  }

  /** Returns the view of what the file shows, without the edges that {@code hidden} picks. */
  static Graph<Integer, Transition> view(
      AutomatonAsWritten automaton, TransitionTable table, Predicate<Transition> hidden) {
    return new MaskSubgraph<>(
        new AutomatonGraph(table), state -> state == automaton.omitted(), hidden);
  }
}
