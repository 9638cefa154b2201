package org.sepaut.export.tikz;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.sepaut.export.graph.LabelledEdge;

/**
 * States on a line, with edges to higher ones as arcs above it and those to lower ones below. A
 * longer arc is higher, and each label slides along its arc to where it is alone.
 */
final class ArcLayout {
  private static final double LEVEL = Picture.LINE + 2;
  private static final int SAMPLES = 60;

  /** An edge as a cubic curve between two points on the rims of its states. */
  static final class Arc {
    final LabelledEdge edge;
    double fromX;
    double toX;

    /** How far the control points are above the rim; negative below. */
    double lift;

    /** Where the label is, from 0 to 1 along the curve. */
    private double labelAt = 0.5;

    Arc(LabelledEdge edge) {
      this.edge = edge;
    }

    boolean isAbove() {
      return edge.target() >= edge.source();
    }

    private int span() {
      return Math.abs(edge.target() - edge.source());
    }

    private double x(double t) {
      return fromX + (toX - fromX) * t * t * (3 - 2 * t);
    }

    private double y(double t) {
      return Math.signum(lift) * Picture.STATE_HEIGHT / 2 + 3 * lift * t * (1 - t);
    }

    double labelX() {
      return x(labelAt);
    }

    double labelY() {
      return y(labelAt);
    }

    private double halfLabel() {
      return Picture.CHARACTER * edge.colours().length() / 2 + 1;
    }

    private boolean labelCovers(double x, double y, double halfWidth, double halfHeight) {
      return Math.abs(labelX() - x) < halfLabel() + halfWidth
          && Math.abs(labelY() - y) < Picture.LINE / 2 + halfHeight;
    }
  }

  final List<Arc> arcs;
  final double pitch;
  final double stateWidth;

  ArcLayout(List<LabelledEdge> edges, int states, double pitch, double stateWidth) {
    this.pitch = pitch;
    this.stateWidth = stateWidth;
    arcs = edges.stream().map(Arc::new).toList();
    for (boolean above : List.of(true, false)) {
      List<Arc> side = arcs.stream().filter(arc -> arc.isAbove() == above).toList();
      List<Integer> spans = side.stream().map(Arc::span).distinct().sorted().toList();
      // A cubic curve rises to three quarters of its control points.
      side.forEach(
          arc -> arc.lift = (above ? 4 : -4) * (3 + LEVEL * (1 + spans.indexOf(arc.span()))) / 3);
      for (int state = 0; state < states; state++) {
        attach(side, state);
      }
      side.forEach(arc -> slideLabel(arc, side));
    }
  }

  /** Spreads the ends on one rim of a state, in the order in which they need not cross. */
  private void attach(List<Arc> side, int state) {
    record End(Arc arc, boolean isSource, double order) {}
    List<End> ends = new ArrayList<>();
    for (Arc arc : side) {
      for (boolean isSource : List.of(true, false)) {
        int other = isSource ? arc.edge.target() : arc.edge.source();
        if ((isSource ? arc.edge.source() : arc.edge.target()) == state) {
          ends.add(new End(arc, isSource, other == state ? 0 : 1.0 / (other - state)));
        }
      }
    }
    ends.sort(Comparator.comparingDouble(End::order));
    for (int i = 0; i < ends.size(); i++) {
      double x = state * pitch + (stateWidth - 2) * ((i + 0.5) / ends.size() - 0.5);
      if (ends.get(i).isSource()) {
        ends.get(i).arc().fromX = x;
      } else {
        ends.get(i).arc().toX = x;
      }
    }
  }

  private static void slideLabel(Arc arc, List<Arc> side) {
    double best = 0.5;
    double leastCost = Double.POSITIVE_INFINITY;
    for (int step = -10; step <= 10; step++) {
      arc.labelAt = 0.5 + step * 0.03;
      double cost =
          Math.abs(step) / 12.0
              + (Math.abs(arc.labelY()) < Picture.STATE_HEIGHT / 2 + LEVEL ? 100 : 0);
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
    return a.labelCovers(b.labelX(), b.labelY(), b.halfLabel(), Picture.LINE / 2);
  }

  private static boolean crossesLabel(Arc curve, Arc labelled) {
    for (int i = 0; i <= SAMPLES; i++) {
      if (labelled.labelCovers(
          curve.x((double) i / SAMPLES), curve.y((double) i / SAMPLES), 0.5, 0.5)) {
        return true;
      }
    }
    return false;
  }

  boolean labelsAreApart() {
    return arcs.stream().noneMatch(a -> arcs.stream().anyMatch(b -> a != b && collide(a, b)));
  }

  double top() {
    return Math.max(
            Picture.STATE_HEIGHT / 2, arcs.stream().mapToDouble(arc -> arc.y(0.5)).max().orElse(0))
        + Picture.LINE / 2;
  }

  double bottom() {
    return Math.min(
            -Picture.STATE_HEIGHT / 2, arcs.stream().mapToDouble(arc -> arc.y(0.5)).min().orElse(0))
        - Picture.LINE / 2;
  }

  /** Returns how far the labels reach to the right. */
  double labelsEnd() {
    return arcs.stream().mapToDouble(arc -> arc.labelX() + arc.halfLabel()).max().orElse(0);
  }
}
