package org.sepaut.construct.tree;

/**
 * How a node of a tree splits. It has {@code width} children: those of its {@link #left}, which has
 * its own height, then the one child {@link #middle}, then those of its {@link #right}.
 */
public record Shape(Sort sort, long width) implements Comparable<Shape> {
  /** The recursions, by their letters in the manual. */
  public enum Sort {
    /** Fijalkow's universal tree. */
    T,
    /** A side of {@code slim}. Its middle is one narrower, since an odd colour costs a vertex. */
    S,
    /** What lies below an odd colour that has been paid for. */
    V,
    /** The root of {@code slim}, and its right end, where an odd colour is still to come. */
    R
  }

  Shape left() {
    return new Shape(sort == Sort.T ? Sort.T : Sort.S, width / 2);
  }

  Shape middle() {
    return sort == Sort.T
        ? this
        : new Shape(Sort.V, sort == Sort.S && width > 1 ? width - 1 : width);
  }

  Shape right() {
    return new Shape(sort == Sort.V ? Sort.S : sort, width - 1 - width / 2);
  }

  /** Returns the shape of a child, counted from 0. */
  Shape child(long index) {
    long before = width / 2;
    return index == before
        ? middle()
        : index < before ? left().child(index) : right().child(index - before - 1);
  }

  /** The narrower comes first, and so the sides come before the whole. */
  @Override
  public int compareTo(Shape other) {
    return width != other.width ? Long.compare(width, other.width) : sort.compareTo(other.sort);
  }
}
