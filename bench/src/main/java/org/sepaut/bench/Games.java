package org.sepaut.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** Writes seeded games. */
final class Games {
  private static final int FEW = 15;

  private Games() {}

  /** A random game with few even vertices, so that its automaton stays the same as it grows. */
  static Path fewEven(Path file, int size) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    return write(
        file,
        size,
        vertex ->
            (vertex < FEW ? 2 : 1 + 2 * random.nextInt(2))
                + " "
                + random.nextInt(2)
                + " "
                + random.nextInt(size)
                + ","
                + random.nextInt(size)
                + ","
                + random.nextInt(vertex + 1));
  }

  /** A random game with from two to {@code mostEdges} edges from each vertex. */
  static Path random(Path file, int size, int priorities, int mostEdges, long seed)
      throws IOException {
    SplittableRandom random = new SplittableRandom(seed);
    return write(
        file,
        size,
        vertex ->
            random.nextInt(priorities)
                + " "
                + random.nextInt(2)
                + " "
                + random
                    .ints(random.nextInt(2, mostEdges + 1), 0, size)
                    .mapToObj(Integer::toString)
                    .collect(Collectors.joining(",")));
  }

  /**
   * Cycles of two vertices, each with edges to the one below. Its owner wins each, so no attractor
   * decides any.
   */
  static Path ladder(Path file, int components) throws IOException {
    return write(
        file,
        2 * components,
        vertex ->
            (vertex % 2 == 0 ? vertex / 2 : 0)
                + " "
                + vertex / 2 % 2
                + " "
                + (vertex ^ 1)
                + ","
                + Math.max(0, vertex - 2));
  }

  private static Path write(Path file, int size, IntFunction<String> vertex) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      for (int identifier = 0; identifier < size; identifier++) {
        out.write(identifier + " " + vertex.apply(identifier) + ";\n");
      }
    }
    return file;
  }
}
