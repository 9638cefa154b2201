package org.sepaut.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DirectedPseudograph;
import org.jgrapht.nio.AttributeType;
import org.jgrapht.nio.BaseExporter;
import org.jgrapht.nio.DefaultAttribute;
import org.jgrapht.nio.GraphExporter;
import org.jgrapht.nio.dot.DOTExporter;
import org.jgrapht.nio.graphml.GraphMLExporter;
import org.jgrapht.nio.graphml.GraphMLExporter.AttributeCategory;
import org.sepaut.construct.Automaton;
import org.sepaut.construct.AutomatonGraph;
import org.sepaut.construct.Construction;
import org.sepaut.construct.Kind;
import org.sepaut.construct.Transition;

/** The baseline for DOT and GraphML: copy the automaton into a JGraphT graph, and export that. */
public final class FilledGraph {
  private FilledGraph() {}

  /** Writes the colour automaton for 10 colours and 512 even vertices to the file named. */
  public static void main(String[] args) throws IOException {
    Automaton automaton = Construction.of(Kind.COLOUR, 10, 512).build();
    Graph<Integer, Transition> graph = new DirectedPseudograph<>(Transition.class);
    Graphs.addGraph(graph, new AutomatonGraph(automaton));
    try (Writer out = Files.newBufferedWriter(Path.of(args[0]))) {
      (args[0].endsWith(".dot") ? dot(automaton) : graphMl(automaton)).exportGraph(graph, out);
    }
  }

  private static GraphExporter<Integer, Transition> dot(Automaton automaton) {
    DOTExporter<Integer, Transition> exporter = new DOTExporter<>(state -> "q" + state);
    label(exporter, automaton, "label");
    return exporter;
  }

  private static GraphExporter<Integer, Transition> graphMl(Automaton automaton) {
    GraphMLExporter<Integer, Transition> exporter = new GraphMLExporter<>(state -> "q" + state);
    exporter.registerAttribute("label", AttributeCategory.NODE, AttributeType.STRING);
    exporter.registerAttribute("colour", AttributeCategory.EDGE, AttributeType.INT);
    label(exporter, automaton, "colour");
    return exporter;
  }

  private static void label(
      BaseExporter<Integer, Transition> exporter, Automaton automaton, String edgeKey) {
    exporter.setVertexAttributeProvider(
        state -> Map.of("label", DefaultAttribute.createAttribute(automaton.name(state))));
    exporter.setEdgeAttributeProvider(
        edge -> Map.of(edgeKey, DefaultAttribute.createAttribute(edge.colour())));
  }
}
