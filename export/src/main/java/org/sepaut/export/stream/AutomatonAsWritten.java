package org.sepaut.export.stream;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.OptionalLong;
import org.sepaut.construct.Automaton;
import org.sepaut.construct.Colours;
import org.sepaut.construct.Convention;
import org.sepaut.construct.Parity;
import org.sepaut.construct.table.Descriptions;
import org.sepaut.export.Style;

/**
 * An automaton as a file shows it. Its columns are in the order of the user's colours, whichever of
 * them is the strongest, and a safety automaton has no {@code won}.
 */
public record AutomatonAsWritten(Automaton source, Style style) implements Automaton {
  /** Stands for no state. */
  static final int NONE = -1;

  /** Returns the number of states in the file. */
  public int states() {
    return style.safety() ? won() : size();
  }

  /** Returns the state whose incoming edges are left out, or {@link #NONE}. */
  public int omitted() {
    return style.safety() ? won() : NONE;
  }

  /** Returns the number of columns, one for each colour. */
  public int width() {
    return colours().count();
  }

  /** Returns the user's colour of column 0. */
  public int lowestColour() {
    return source.convention().games().lowest();
  }

  private boolean isReversed() {
    return source.convention().games().parity() == Parity.MIN;
  }

  @Override
  public void readRows(int first, int count, int[] rows) {
    source.readRows(first, count, rows);
    if (isReversed()) {
      int width = width();
      for (int row = 0; row < count * width; row += width) {
        IntArrays.reverse(rows, row, row + width);
      }
    }
  }

  @Override
  public int successor(int state, int colour) {
    return source.successor(
        state, isReversed() ? colours().lowest() + colours().highest() - colour : colour);
  }

  @Override
  public String name(int state) {
    return style.names() ? source.name(state) : Integer.toString(state);
  }

  @Override
  public String description() {
    return Descriptions.upToDate(source);
  }

  @Override
  public Convention convention() {
    return source.convention().withSafety(style.safety());
  }

  @Override
  public Colours colours() {
    return source.colours();
  }

  @Override
  public int size() {
    return source.size();
  }

  @Override
  public OptionalLong evenVertices() {
    return source.evenVertices();
  }
}
