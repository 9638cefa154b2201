package org.sepaut.export.graph;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.sepaut.construct.Execution;
import org.sepaut.construct.GameClass;
import org.sepaut.construct.LimitException;
import org.sepaut.construct.tree.TreeRecognition;
import org.sepaut.export.Format;
import org.sepaut.export.Graphviz;
import org.sepaut.export.Style;
import org.sepaut.export.stream.FormatWriter;
import org.sepaut.export.stream.Printed;

/** Draws an automaton by handing its DOT text to Graphviz. */
public record PictureWriter(Format format, FormatWriter source) implements FormatWriter {
  @Override
  public void checkLimits(Printed automaton) {
    boolean isTree = automaton.style().asTree();
    long edges =
        isTree
            ? TreeRecognition.of(automaton.source(), Execution.defaults()).edges()
            : automaton.transitions();
    if (edges > Graphviz.MAX_EDGES) {
      throw new LimitException(
          "the automaton is too large to draw: it has "
              + edges
              + (isTree ? " edges" : " transitions")
              + ", and a picture takes at most "
              + Graphviz.MAX_EDGES
              + "; a .html page explores larger ones, and a .dot file takes any");
    }
  }

  @Override
  public long bytesPerState(GameClass games, long digits, Style style) {
    return source.bytesPerState(games, digits, style);
  }

  @Override
  public void write(Printed automaton, OutputStream out, Execution execution) throws IOException {
    ByteArrayOutputStream dot = new ByteArrayOutputStream();
    source.write(automaton, dot, execution);
    Graphviz.draw(dot.toString(UTF_8), format, out);
  }
}
