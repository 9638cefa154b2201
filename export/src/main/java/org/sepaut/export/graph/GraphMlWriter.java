package org.sepaut.export.graph;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import org.jgrapht.nio.AttributeType;
import org.jgrapht.nio.DefaultAttribute;
import org.jgrapht.nio.graphml.GraphMLExporter;
import org.jgrapht.nio.graphml.GraphMLExporter.AttributeCategory;
import org.sepaut.construct.Execution;
import org.sepaut.construct.GameClass;
import org.sepaut.construct.Transition;
import org.sepaut.construct.TransitionTable;
import org.sepaut.export.Style;
import org.sepaut.export.stream.AutomatonAsWritten;
import org.sepaut.export.stream.BlockText;
import org.sepaut.text.ascii.Ascii;

/** Writes GraphML, with one edge for each transition. */
public final class GraphMlWriter extends GraphWriter {
  private static final String HEAD =
      """
      <?xml version="1.0" encoding="UTF-8"?><graphml xmlns="http://graphml.graphdrawing.org/xmlns" \
      xsi:schemaLocation="http://graphml.graphdrawing.org/xmlns \
      http://graphml.graphdrawing.org/xmlns/1.0/graphml.xsd" \
      xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
          <key id="key0" for="node" attr.name="label" attr.type="string"/>
          <key id="key1" for="node" attr.name="initial" attr.type="boolean"/>
          <key id="key2" for="node" attr.name="accepting" attr.type="boolean"/>
          <key id="key3" for="edge" attr.name="colour" attr.type="int"/>
          <graph edgedefault="directed">
      """;

  @Override
  public long bytesPerState(GameClass games, long digits, Style style) {
    return 160 + digits + games.colourCount() * (2 * digits + 94);
  }

  @Override
  void export(AutomatonAsWritten automaton, TransitionTable table, OutputStream out)
      throws IOException {
    GraphMLExporter<Integer, Transition> exporter = new GraphMLExporter<>(GraphWriter::id);
    // No defaults are declared, because networkx would not copy them onto the nodes.
    exporter.registerAttribute("label", AttributeCategory.NODE, AttributeType.STRING);
    exporter.registerAttribute("initial", AttributeCategory.NODE, AttributeType.BOOLEAN);
    exporter.registerAttribute("accepting", AttributeCategory.NODE, AttributeType.BOOLEAN);
    exporter.registerAttribute("colour", AttributeCategory.EDGE, AttributeType.INT);
    exporter.setVertexAttributeProvider(
        state ->
            Map.of(
                "label", DefaultAttribute.createAttribute(Quoting.printable(table.name(state))),
                "initial", DefaultAttribute.createAttribute(state == 0),
                "accepting",
                    DefaultAttribute.createAttribute(
                        automaton.style().safety() || state == table.won())));
    int shift = automaton.lowestColour() - table.colours().lowest();
    exporter.setEdgeAttributeProvider(
        edge -> Map.of("colour", DefaultAttribute.createAttribute(edge.colour() + shift)));
    ExporterOutput.export(exporter, view(automaton, table, edge -> false), out);
  }

  @Override
  void stream(AutomatonAsWritten automaton, OutputStream out, Execution execution)
      throws IOException {
    out.write(Ascii.bytes(HEAD));
    BlockText.writeAll(
        "writing GraphML nodes",
        automaton,
        () -> new GraphMlBlocks.Nodes(automaton),
        out,
        execution);
    BlockText.writeAll(
        "writing GraphML edges",
        automaton,
        () -> new GraphMlBlocks.Edges(automaton),
        out,
        execution);
    out.write(Ascii.bytes("    </graph>\n</graphml>\n"));
  }
}
