package org.sepaut.export.tikz;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sepaut.construct.Execution;
import org.sepaut.construct.GameClass;
import org.sepaut.export.Style;
import org.sepaut.export.graph.LabelledEdge;
import org.sepaut.export.stream.FormatWriter;
import org.sepaut.export.stream.Printed;
import org.sepaut.text.latex.Tex;

/** Draws an automaton's states and edges in TikZ. */
public final class TikzWriter implements FormatWriter {
  private static final double START_ARROW = 9;
  private static final double GAP = 4;
  private static final double MAX_PITCH = 56;
  private static final int MAX_EDGES = 150;

  @Override
  public long bytesPerState(GameClass games, long digits, Style style) {
    return 70 + 130L * games.colourCount();
  }

  @Override
  public void checkLimits(Printed automaton) {
    layout(automaton);
  }

  private static List<String> names(Printed automaton) {
    return IntStream.range(0, automaton.states()).mapToObj(automaton::name).toList();
  }

  private static ArcLayout layout(Printed automaton) {
    int states = automaton.states();
    if (states * (Picture.CHARACTER + GAP) > Picture.MAX_SIDE) {
      throw Picture.tooLarge(automaton, states + " states");
    }
    List<LabelledEdge> edges =
        IntStream.range(0, states)
            .boxed()
            .flatMap(state -> LabelledEdge.from(automaton, state).stream())
            .filter(edge -> automaton.style().loops() || edge.source() != edge.target())
            .map(
                edge ->
                    edge.source() == automaton.won()
                        ? new LabelledEdge(edge.source(), edge.target(), "all")
                        : edge)
            .toList();
    double stateWidth = Picture.stateWidth(names(automaton));
    double labelWidth =
        Picture.CHARACTER
            * edges.stream().mapToInt(edge -> edge.colours().length()).max().orElse(0);
    double pitch =
        Math.max(
            Math.max(stateWidth + GAP, labelWidth + 2),
            Math.min(MAX_PITCH, (Picture.TEXT_WIDTH - START_ARROW) / Math.max(1, states)));
    for (;
        START_ARROW + states * pitch <= Picture.MAX_SIDE && edges.size() <= MAX_EDGES;
        pitch += 2) {
      ArcLayout layout =
          new ArcLayout(
              edges, states, pitch, Math.max(stateWidth, 0.75 * Math.min(pitch, MAX_PITCH)));
      if (layout.labelsAreApart() && layout.top() - layout.bottom() <= Picture.MAX_SIDE) {
        return layout;
      }
    }
    throw Picture.tooLarge(automaton, states + " states and " + edges.size() + " edges");
  }

  @Override
  public void write(Printed automaton, OutputStream out, Execution execution) throws IOException {
    ArcLayout layout = layout(automaton);
    Picture picture =
        new Picture(
            automaton,
            "Edges to the right run above the states, and those to the left below."
                + omissions(automaton));
    List<String> names = names(automaton);
    for (int state = 0; state < names.size(); state++) {
      picture.add(
          "\\node[sepaut %s, minimum width=%spt] (q%s) at (%s,0) {%s};",
          state == automaton.won() ? "won" : "state",
          layout.stateWidth,
          state,
          state * layout.pitch,
          Tex.typewriter(names.get(state)));
    }
    if (!names.isEmpty()) {
      picture.add("\\draw[sepaut edge] ([xshift=-%spt]q0.west) -- (q0.west);", START_ARROW);
    }
    for (ArcLayout.Arc arc : layout.arcs) {
      String rim = arc.isAbove() ? "north" : "south";
      int source = arc.edge.source();
      int target = arc.edge.target();
      // A loop needs some width to be seen as one.
      double bulge = source == target ? 6 : 0;
      picture.add(
          "\\draw[sepaut edge] ([xshift=%spt]q%s.%s) .. controls +(%s,%s) and +(%s,%s) .."
              + " ([xshift=%spt]q%s.%s);",
          arc.fromX - source * layout.pitch,
          source,
          rim,
          -bulge,
          arc.lift,
          bulge,
          arc.lift,
          arc.toX - target * layout.pitch,
          target,
          rim);
    }
    // Last, so that no arc runs over one.
    for (ArcLayout.Arc arc : layout.arcs) {
      picture.add(
          "\\node[sepaut label] at (%s,%s) {%s};", arc.labelX(), arc.labelY(), arc.edge.colours());
    }
    // The control points would otherwise count towards the picture's size.
    picture.add(
        "\\pgfresetboundingbox \\path (%s,%s) rectangle (%s,%s);",
        -layout.stateWidth / 2 - START_ARROW,
        layout.bottom(),
        Math.max((names.size() - 1) * layout.pitch + layout.stateWidth / 2 + 1, layout.labelsEnd()),
        layout.top());
    picture.writeTo(out);
  }

  /**
   * In a safety automaton a colour without an edge could mean two things, so the caption says
   * which.
   */
  private static String omissions(Printed automaton) {
    String loops = automaton.style().loops() ? "" : " Loops are left out (--loops draws them)";
    if (!automaton.style().safety()) {
      return loops.isEmpty() ? "" : loops + ": a colour without an edge keeps the state.";
    }
    StringJoiner rejections = new StringJoiner("; ", " It rejects in ", ".").setEmptyValue("");
    for (int state = 0; state < automaton.states(); state++) {
      int[] row = new int[automaton.width()];
      automaton.readRows(state, 1, row);
      String colours =
          IntStream.range(0, row.length)
              .filter(column -> row[column] == automaton.won())
              .mapToObj(column -> Integer.toString(automaton.lowestColour() + column))
              .collect(Collectors.joining(","));
      if (!colours.isEmpty()) {
        rejections.add(automaton.name(state) + " on " + colours);
      }
    }
    return (loops.isEmpty() ? "" : loops + ".") + rejections;
  }
}
