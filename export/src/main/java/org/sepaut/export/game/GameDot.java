package org.sepaut.export.game;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.jgrapht.nio.Attribute;
import org.jgrapht.nio.dot.DOTExporter;
import org.sepaut.construct.GameView;
import org.sepaut.construct.LimitException;
import org.sepaut.construct.Side;
import org.sepaut.export.Graphviz;
import org.sepaut.export.graph.ExporterOutput;
import org.sepaut.export.graph.Quoting;

/** Draws a game in DOT, with its solution or with a play and the run on it. */
public final class GameDot {
  /** An edge that the play takes more often shows only its first steps, and the last. */
  private static final int STEPS_ON_AN_EDGE = 3;

  private final GameView game;

  /** By source and target: the steps of the play that take that edge. */
  private final Map<List<Integer>, List<String>> steps = new HashMap<>();

  public GameDot(GameView game) {
    this.game = game;
    int number = 0;
    for (GameView.Step step : game.steps()) {
      steps
          .computeIfAbsent(List.of(step.vertex(), step.next()), edge -> new ArrayList<>())
          .add(++number + ": " + step.state());
    }
  }

  /** Throws a {@link LimitException} if there is too much to draw. */
  public void checkPicture() {
    long edges = GameGraph.edges(game);
    if (edges > Graphviz.MAX_EDGES) {
      throw new LimitException(
          "the game is too large to draw: it has "
              + edges
              + " edges, and a picture takes at most "
              + Graphviz.MAX_EDGES
              + "; write a .dot or .graphml file");
    }
  }

  public void write(OutputStream out) throws IOException {
    GameGraph graph = new GameGraph(game);
    DOTExporter<Integer, GameGraph.Move> exporter = new DOTExporter<>(graph::id);
    exporter.setGraphIdProvider(() -> "game");
    exporter.setGraphAttributeProvider(() -> preamble(graph));
    exporter.setVertexAttributeProvider(this::look);
    exporter.setEdgeAttributeProvider(this::look);
    ExporterOutput.export(exporter, graph, out);
  }

  /** See {@code DotWriter} on statements as graph attributes. */
  private Map<String, Attribute> preamble(GameGraph graph) {
    Map<String, Attribute> statements =
        Quoting.attributes(
            "rankdir",
            "LR",
            "label",
            Quoting.dot(legend()),
            "fontsize",
            "11",
            "edge [color=gray45, fontsize=12, arrowhead=vee, arrowsize",
            "0.8]");
    if (game.showsPlay()) {
      statements.putAll(
          Quoting.attributes(
              "start [shape=point, style=invis, width",
              "0]",
              "start -> " + graph.id(0) + " [weight",
              "10]"));
    }
    return statements;
  }

  private String legend() {
    GameView.Vertex first = game.vertex(0);
    StringJoiner lines = new StringJoiner("\n", "\n", "");
    lines.add(game.parity() + "-parity; Even moves at round vertices, Odd at square ones");
    lines.add(
        first.name().isPresent()
            ? "a vertex shows: the game's vertex | the automaton's state"
            : "a vertex shows its "
                + (game.showsPlay() ? "colour" : "priority")
                + ", with its number below");
    if (first.winner().isPresent()) {
      lines.add(
          "Even wins blue, Odd wins orange; bold: "
              + (game.showsPlay() ? "the play's cycle" : "winning moves"));
    }
    if (!steps.isEmpty()) {
      lines.add(
          "\"k: q\" on an edge: it is move k of the play, and the colours so far lead to state q");
    }
    return lines.toString();
  }

  private Map<String, Attribute> look(int index) {
    GameView.Vertex vertex = game.vertex(index);
    boolean round = vertex.owner() == Side.EVEN;
    Optional<String> title = game.title(index);
    Map<String, Attribute> look =
        Quoting.attributes(
            "shape",
            vertex.name().isPresent() || title.isPresent()
                ? (round ? "ellipse" : "box")
                : (round ? "circle" : "square"),
            "label",
            vertex
                .name()
                .map(name -> Quoting.dot(name + "\npriority " + vertex.priority()))
                .orElse(
                    "<"
                        + title.map(text -> html(text) + "<br/>").orElse("")
                        + vertex.priority()
                        + "<sub>v"
                        + vertex.identifier()
                        + "</sub>>"));
    vertex
        .winner()
        .ifPresent(
            side ->
                look.putAll(
                    Quoting.attributes(
                        "style", "filled", "fillcolor", Quoting.dot(Palette.light(side)))));
    return look;
  }

  /** Graphviz expands {@code \N} and the like in these labels too. */
  private static String html(String text) {
    return Quoting.xml(text).replace("\\", "\\\\").replace("]", "&#93;");
  }

  private Map<String, Attribute> look(GameGraph.Move move) {
    Map<String, Attribute> look =
        !move.chosen()
            ? Quoting.attributes()
            : Quoting.attributes(
                "style",
                "bold",
                "color",
                Quoting.dot(move.winner().map(Palette::dark).orElse("black")));
    List<String> taken =
        new ArrayList<>(steps.getOrDefault(List.of(move.source(), move.target()), List.of()));
    if (taken.size() > STEPS_ON_AN_EDGE + 2) {
      taken.subList(STEPS_ON_AN_EDGE + 1, taken.size() - 1).clear();
      taken.set(STEPS_ON_AN_EDGE, "...");
    }
    if (!taken.isEmpty()) {
      look.putAll(Quoting.attributes("label", Quoting.dot(String.join("\n", taken))));
    }
    return look;
  }
}
