package org.sepaut.export.tikz;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Nodes on a line, with edges to later ones as arcs on one side and those to earlier ones on the
 * other. A longer arc is higher, and each label slides along its arc to where it is alone.
 * Positions are <i>along</i> the line and <i>across</i> it, so the line can be a row or a column.
 */
final class ArcLayout {
  static final double START_ARROW = 9;
  private static final int SAMPLES = 60;

  /**
   * The measures of a line.
   *
   * @param pitch from one node to the next
   * @param length that of a node along the line
   * @param depth and across it
   * @param spacing of the arcs, where 1 leaves room for a label between each two
   */
  record Line(
      boolean isColumn, FontSize type, double pitch, double length, double depth, double spacing) {}

  /** An edge as a cubic curve between two points on the rims of its nodes. */
  final class Arc {
    final Diagram.Edge edge;
    double from;
    double to;

    /** How far the control points are from the rim; negative for an edge to an earlier node. */
    double lift;

    /** Half the size of the label. */
    private final double halfAlong;

    private final double halfAcross;

    /** Where the label is, from 0 to 1 along the curve. */
    private double labelAt = 0.5;

    Arc(Diagram.Edge edge) {
      this.edge = edge;
      double wide = edge.label().isEmpty() ? 0 : line.type().width(edge.label()) / 2 + 1;
      double high = edge.label().isEmpty() ? 0 : line.type().line() / 2;
      halfAlong = line.isColumn() ? high : wide;
      halfAcross = line.isColumn() ? wide : high;
    }

    boolean isForward() {
      return edge.target() >= edge.source();
    }

    private int span() {
      return Math.abs(edge.target() - edge.source());
    }

    private double along(double t) {
      return from + (to - from) * t * t * (3 - 2 * t);
    }

    private double across(double t) {
      return Math.signum(lift) * line.depth() / 2 + 3 * lift * t * (1 - t);
    }

    double labelAlong() {
      return along(labelAt);
    }

    double labelAcross() {
      return across(labelAt);
    }

    private boolean labelCovers(
        double along, double across, double marginAlong, double marginAcross) {
      return halfAlong > 0
          && Math.abs(labelAlong() - along) < halfAlong + marginAlong
          && Math.abs(labelAcross() - across) < halfAcross + marginAcross;
    }
  }

  final Diagram diagram;
  final Line line;
  final List<Arc> arcs;

  ArcLayout(Diagram diagram, Line line) {
    this.diagram = diagram;
    this.line = line;
    arcs = diagram.edges().stream().map(Arc::new).toList();
    for (boolean forward : List.of(true, false)) {
      List<Arc> side = arcs.stream().filter(arc -> arc.isForward() == forward).toList();
      raise(side);
      for (int node = 0; node < diagram.nodes().size(); node++) {
        attach(side, node);
      }
      side.stream().filter(arc -> arc.halfAlong > 0).forEach(arc -> slideLabel(arc, side));
    }
  }

  private void raise(List<Arc> side) {
    double height = 0;
    double halfBelow = 0;
    for (List<Arc> level :
        side.stream()
            .collect(Collectors.groupingBy(Arc::span, TreeMap::new, Collectors.toList()))
            .values()) {
      double half = level.stream().mapToDouble(arc -> arc.halfAcross).max().orElseThrow();
      height = Math.max(9.5 + half, height + Math.max(5, line.spacing() * (halfBelow + half + 2)));
      halfBelow = half;
      for (Arc arc : level) {
        // A cubic curve rises to three quarters of its control points.
        arc.lift = (arc.isForward() ? 4 : -4) * height / 3;
      }
    }
  }

  /** Spreads the ends on one rim of a node, in the order in which they need not cross. */
  private void attach(List<Arc> side, int node) {
    record End(Arc arc, boolean isSource, double order) {}
    List<End> ends = new ArrayList<>();
    for (Arc arc : side) {
      for (boolean isSource : List.of(true, false)) {
        int other = isSource ? arc.edge.target() : arc.edge.source();
        if ((isSource ? arc.edge.source() : arc.edge.target()) == node) {
          ends.add(new End(arc, isSource, other == node ? 0 : 1.0 / (other - node)));
        }
      }
    }
    ends.sort(Comparator.comparingDouble(End::order));
    for (int i = 0; i < ends.size(); i++) {
      double along = node * line.pitch() + (line.length() - 2) * ((i + 0.5) / ends.size() - 0.5);
      if (ends.get(i).isSource()) {
        ends.get(i).arc().from = along;
      } else {
        ends.get(i).arc().to = along;
      }
    }
  }

  private void slideLabel(Arc arc, List<Arc> side) {
    double best = 0.5;
    double leastCost = Double.POSITIVE_INFINITY;
    for (int step = -10; step <= 10; step++) {
      arc.labelAt = 0.5 + step * 0.03;
      double cost =
          Math.abs(step) / 12.0
              + (Math.abs(arc.labelAcross()) - arc.halfAcross < line.depth() / 2 + 6.5 ? 100 : 0);
      for (Arc other : side) {
        if (other != arc) {
          cost += (collide(arc, other) ? 100 : 0) + (crossesLabel(other, arc) ? 1 : 0);
        }
      }
      if (cost < leastCost) {
        leastCost = cost;
        best = arc.labelAt;
      }
    }
    arc.labelAt = best;
  }

  private static boolean collide(Arc a, Arc b) {
    return b.halfAlong > 0
        && a.labelCovers(b.labelAlong(), b.labelAcross(), b.halfAlong, b.halfAcross);
  }

  private static boolean crossesLabel(Arc curve, Arc labelled) {
    for (int i = 0; i <= SAMPLES; i++) {
      if (labelled.labelCovers(
          curve.along((double) i / SAMPLES), curve.across((double) i / SAMPLES), 0.5, 0.5)) {
        return true;
      }
    }
    return false;
  }

  boolean labelsAreApart() {
    return arcs.stream().noneMatch(a -> arcs.stream().anyMatch(b -> a != b && collide(a, b)));
  }

  /** Returns how far it reaches across the line, on the side of the forward edges or the other. */
  double reach(boolean forward) {
    return 1
        + arcs.stream()
            .filter(arc -> arc.isForward() == forward)
            .mapToDouble(
                arc ->
                    Math.max(
                        Math.abs(arc.across(0.5)), Math.abs(arc.labelAcross()) + arc.halfAcross))
            .reduce(line.depth() / 2, Math::max);
  }

  /** Returns where it starts along the line. The first node is at 0. */
  double start() {
    return arcs.stream()
        .mapToDouble(arc -> arc.labelAlong() - arc.halfAlong)
        .reduce(-line.length() / 2 - (diagram.hasStart() ? START_ARROW : 1), Math::min);
  }

  double end() {
    return arcs.stream()
        .mapToDouble(arc -> arc.labelAlong() + arc.halfAlong)
        .reduce((diagram.nodes().size() - 1) * line.pitch() + line.length() / 2 + 1, Math::max);
  }
}
