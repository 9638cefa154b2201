package org.sepaut.export.tikz;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.sepaut.construct.Execution;
import org.sepaut.construct.GameClass;
import org.sepaut.construct.tree.GapTree;
import org.sepaut.construct.tree.TreeRecognition;
import org.sepaut.export.Style;
import org.sepaut.export.stream.FormatWriter;
import org.sepaut.export.stream.Printed;
import org.sepaut.text.latex.Tex;

/** Draws the tree of an automaton in TikZ, with the even colour that acts at each level. */
public final class TikzTreeWriter implements FormatWriter {
  private static final double LEVEL = 26;
  private static final double MARGIN = 18;
  private static final double GAP = 1.5;
  private static final double MAX_PITCH = 36;

  @Override
  public long bytesPerState(GameClass games, long digits, Style style) {
    return 250;
  }

  @Override
  public void checkLimits(Printed automaton) {
    names(automaton, TreeRecognition.of(automaton.source(), Execution.defaults()));
  }

  /** Returns the names of the leaves, if the tree fits. */
  private static List<String> names(Printed automaton, GapTree tree) {
    if (MARGIN + tree.leaves() * (Picture.STATE_HEIGHT + GAP) <= Picture.MAX_SIDE
        && tree.height() * LEVEL <= Picture.MAX_SIDE) {
      List<String> names =
          IntStream.range(0, tree.leaves())
              .mapToObj(new Printed(tree, automaton.style())::name)
              .toList();
      if (tree.height() * LEVEL + Picture.stateWidth(names) <= Picture.MAX_SIDE) {
        return names;
      }
    }
    throw Picture.tooLarge(
        automaton, "a tree with " + tree.leaves() + " leaves and height " + tree.height());
  }

  @Override
  public void write(Printed automaton, OutputStream out, Execution execution) throws IOException {
    GapTree tree = TreeRecognition.of(automaton.source(), execution);
    List<String> names = names(automaton, tree);
    double room = (Picture.TEXT_WIDTH - MARGIN) / names.size();
    double width = Picture.stateWidth(names) + GAP;
    boolean upright = width <= Math.max(room, Picture.STATE_HEIGHT + GAP);
    double pitch =
        Math.max(upright ? width : Picture.STATE_HEIGHT + GAP, Math.min(MAX_PITCH, room));
    Picture picture =
        new Picture(
            automaton,
            "The leaves are the states. The colour beside a level moves on to that node's next"
                + " child, and the next stronger colour goes back to the node's first leaf.");
    for (int height = 1; height <= tree.height(); height++) {
      picture.add(
          "\\node[sepaut label, anchor=east] at (%s,%s) {%s};",
          -pitch / 2 - 2, height * LEVEL, tree.convention().fromPaper(2 * height));
    }
    Deque<GapTree.Node> pending = new ArrayDeque<>(List.of(tree.root()));
    while (!pending.isEmpty()) {
      GapTree.Node node = pending.remove();
      if (node.height() == 0) {
        picture.add(
            "\\node[sepaut state, %s] (q%s) at (%s,0) {%s};",
            upright ? "anchor=north" : "rotate=90, anchor=east",
            node.first(),
            x(node, pitch),
            Tex.typewriter(names.get(node.first())));
      }
      for (GapTree.Node child : tree.children(node)) {
        picture.add(
            "\\draw[sepaut branch] (%s,%s) -- (%s,%s);",
            x(node, pitch), node.height() * LEVEL, x(child, pitch), child.height() * LEVEL);
        pending.add(child);
      }
      if (node.height() > 0) {
        picture.add("\\node[sepaut node] at (%s,%s) {};", x(node, pitch), node.height() * LEVEL);
      }
    }
    picture.writeTo(out);
  }

  private static double x(GapTree.Node node, double pitch) {
    return (node.first() + node.last()) * pitch / 2;
  }
}
