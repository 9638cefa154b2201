package org.sepaut.construct.tree;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.sepaut.construct.Automaton;
import org.sepaut.construct.Colours;
import org.sepaut.construct.Convention;
import org.sepaut.construct.family.IncrementalName;
import org.sepaut.construct.family.Numbering;

/** The leaves of a tree by rank. A successor is where an ancestor's leaves start or end. */
public final class TreeNumbering implements Numbering<long[]> {
  private final TreeFamily family;
  private final int height;
  private final TreeCounts shapes;

  /** By height and shape. */
  private final int[][] leaves;

  private TreeNumbering(TreeFamily family, TreeCounts shapes, List<int[]> leaves) {
    this.family = family;
    this.height = family.height();
    this.shapes = shapes;
    this.leaves = leaves.toArray(new int[0][]);
  }

  /** Numbers the leaves, unless they are more than {@code limit}. */
  public static Optional<Numbering<long[]>> within(TreeFamily family, int limit) {
    TreeCounts shapes = new TreeCounts(family.root());
    List<int[]> byHeight = new ArrayList<>();
    for (BigInteger[] counts = shapes.atTheBottom();
        counts[shapes.root].compareTo(BigInteger.valueOf(limit)) <= 0;
        counts = shapes.above(counts)) {
      // No shape has more leaves than the root.
      byHeight.add(Arrays.stream(counts).mapToInt(BigInteger::intValueExact).toArray());
      if (byHeight.size() > family.height()) {
        return Optional.of(new TreeNumbering(family, shapes, byHeight));
      }
    }
    return Optional.empty();
  }

  @Override
  public int count() {
    return leaves[height][shapes.root];
  }

  @Override
  public long[] state(int number) {
    return Arrays.stream(new Cursor(number).path).asLongStream().toArray();
  }

  @Override
  public int number(long[] path) {
    int number = 0;
    int shape = shapes.root;
    for (int t = height; t > 0; t--) {
      long child = path[t - 1];
      while (child != shapes.width[shape] / 2) {
        if (child < shapes.width[shape] / 2) {
          shape = shapes.left[shape];
        } else {
          child -= shapes.width[shape] / 2 + 1;
          number += leaves[t][shapes.left[shape]] + leaves[t - 1][shapes.middle[shape]];
          shape = shapes.right[shape];
        }
      }
      number += leaves[t][shapes.left[shape]];
      shape = shapes.middle[shape];
    }
    return number;
  }

  @Override
  public void readRows(int first, int count, Colours colours, int[] rows) {
    Cursor cursor = new Cursor(first);
    for (int i = 0; i < count; i++) {
      if (i > 0) {
        cursor.advance();
      }
      System.arraycopy(cursor.row, colours.lowest(), rows, i * colours.count(), colours.count());
    }
  }

  @Override
  public void readNames(int first, int count, Convention convention, Automaton.NameConsumer names) {
    if (height == 0) {
      byte[] root = family.name(family.initial(), convention).getBytes(UTF_8);
      names.accept(0, root, root.length);
      return;
    }
    Cursor cursor = new Cursor(first);
    IncrementalName name = new IncrementalName(cursor.path);
    for (int i = 0; i < count; i++) {
      name.pass(first + i, (i == 0 ? height : cursor.advance()) - 1, names);
    }
  }

  /** A leaf with its ancestors. */
  private final class Cursor {
    private final int[] path = new int[height];
    private final int[] shapeAt = new int[height + 1];

    /**
     * By colour. The ancestor of height {@code t} has the leaves from {@code row[2t+1]} to before
     * {@code row[2t+2]}.
     */
    private final int[] row = new int[2 * height + 3];

    Cursor(int leaf) {
      shapeAt[height] = shapes.root;
      row[2 * height + 2] = count();
      descend(height, leaf);
    }

    /**
     * Moves to the next leaf, which must exist, and returns the height of the ancestor that stays.
     */
    int advance() {
      int leaf = row[2];
      int t = 1;
      while (row[2 * t + 2] == leaf) {
        t++;
      }
      descend(t, leaf);
      return t;
    }

    private void descend(int from, int leaf) {
      for (int t = from; t > 1; t--) {
        chooseChild(t, leaf);
      }
      // The children at the bottom are single leaves, so they need no search.
      if (height > 0) {
        path[0] = leaf - row[3];
      }
      row[1] = leaf;
      row[2] = leaf + 1;
    }

    private void chooseChild(int t, int leaf) {
      int shape = shapeAt[t];
      int start = row[2 * t + 1];
      int child = 0;
      while (true) {
        int middleStart = start + leaves[t][shapes.left[shape]];
        int middleEnd = middleStart + leaves[t - 1][shapes.middle[shape]];
        if (leaf < middleStart) {
          shape = shapes.left[shape];
        } else if (leaf >= middleEnd) {
          child += (int) (shapes.width[shape] / 2) + 1;
          start = middleEnd;
          shape = shapes.right[shape];
        } else {
          path[t - 1] = child + (int) (shapes.width[shape] / 2);
          shapeAt[t - 1] = shapes.middle[shape];
          row[2 * t - 1] = middleStart;
          row[2 * t] = middleEnd;
          return;
        }
      }
    }
  }
}
