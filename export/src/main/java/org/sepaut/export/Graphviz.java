package org.sepaut.export;

import java.io.IOException;
import java.io.OutputStream;
import org.sepaut.export.graph.DotProgram;

/** Runs Graphviz's {@code dot}, which must be on the PATH. */
public final class Graphviz {
  /** The most edges worth drawing. Past this, layout takes long and nobody can read the result. */
  public static final int MAX_EDGES = DotProgram.MAX_EDGES;

  /**
   * The most pixels on a side of a PNG. A larger picture is scaled down, since viewers refuse it.
   */
  public static final int MAX_PIXELS = DotProgram.MAX_PIXELS;

  private Graphviz() {}

  /**
   * Lays out DOT text and writes the picture to {@code out}.
   *
   * @param picture a format for which {@link Format#isPicture} holds
   * @throws IOException also if {@code dot} is missing or fails
   */
  public static void draw(String dot, Format picture, OutputStream out) throws IOException {
    if (!picture.isPicture()) {
      throw new IllegalArgumentException(picture + " is not a picture format");
    }
    DotProgram.draw(dot, picture.toString(), out);
  }
}
