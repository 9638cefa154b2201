package org.sepaut.construct.tree;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * Counts the leaves of a tree. Halving yields few widths at each depth, so the tree is made of
 * O(log n) {@link Shape}s, numbered here in their order.
 */
final class TreeCounts {
  /** By shape: its width, and the shapes of its three parts. */
  final long[] width;

  final int[] left;
  final int[] middle;
  final int[] right;
  final int root;

  TreeCounts(Shape whole) {
    SortedSet<Shape> all = new TreeSet<>();
    collect(whole, all);
    Shape[] shapes = all.toArray(new Shape[0]);
    width = new long[shapes.length];
    left = new int[shapes.length];
    middle = new int[shapes.length];
    right = new int[shapes.length];
    for (int shape = 0; shape < shapes.length; shape++) {
      width[shape] = shapes[shape].width();
      if (width[shape] > 0) {
        left[shape] = Arrays.binarySearch(shapes, shapes[shape].left());
        middle[shape] = Arrays.binarySearch(shapes, shapes[shape].middle());
        right[shape] = Arrays.binarySearch(shapes, shapes[shape].right());
      }
    }
    root = Arrays.binarySearch(shapes, whole);
  }

  private static void collect(Shape shape, Set<Shape> all) {
    if (all.add(shape) && shape.width() > 0) {
      collect(shape.left(), all);
      collect(shape.middle(), all);
      collect(shape.right(), all);
    }
  }

  /** Returns the leaves of all shapes at height 0. */
  BigInteger[] atTheBottom() {
    BigInteger[] leaves = new BigInteger[width.length];
    Arrays.setAll(leaves, shape -> width[shape] == 0 ? BigInteger.ZERO : BigInteger.ONE);
    return leaves;
  }

  /** Returns them one level higher. */
  BigInteger[] above(BigInteger[] lower) {
    BigInteger[] leaves = lower.clone();
    for (int shape = 0; shape < width.length; shape++) {
      if (width[shape] > 0) {
        leaves[shape] = leaves[left[shape]].add(lower[middle[shape]]).add(leaves[right[shape]]);
      }
    }
    return leaves;
  }
}
