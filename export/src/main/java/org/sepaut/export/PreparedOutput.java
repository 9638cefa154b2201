package org.sepaut.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import java.util.OptionalDouble;
import org.sepaut.construct.Execution;

/**
 * An automaton or a game that has passed the limits of a {@link Format}, and is laid out if that
 * needs it.
 */
@FunctionalInterface
public interface PreparedOutput {
  /** Writes to a stream, which is left open. */
  void writeTo(OutputStream out, Execution execution) throws IOException;

  /**
   * Returns the width of a TikZ picture in points, which is above {@link Style#width} if it could
   * not keep to that.
   */
  default OptionalDouble width() {
    return OptionalDouble.empty();
  }

  /**
   * Returns a remark if a TikZ picture was too wide for one row. It gives the height, and the width
   * that a row would need.
   */
  default Optional<String> stacking() {
    return Optional.empty();
  }

  /**
   * Returns a remark if a TikZ picture shows some characters by their codes, because pdfLaTeX may
   * lack them.
   */
  default Optional<String> missingCharacters() {
    return Optional.empty();
  }
}
