package org.sepaut.export;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.sepaut.construct.Automaton;

/** The HOA text of one block of states. Each thread reuses one of these. */
final class HoaBlock implements Automaton.NameConsumer {
  private static final long STATE = Ascii.pack("State: ");
  private static final long MARK = Ascii.pack(" {0}");
  private static final byte[] NO_NAME = {};

  /** More than a line needs, name aside, even with the bytes that a word writes past its end. */
  private static final int LINE_BYTES = 32;

  private final Automaton automaton;
  private final Style style;
  private final int won;
  private final int width;
  private final int[] rows;

  /** With implicit labels: the column for each binary code. */
  private final int[] columnOfCode;

  /** With explicit labels, by column: the label and its space in two words, and their length. */
  private final long[] labelHead;

  private final long[] labelTail;
  private final int[] labelLength;

  /**
   * By column: the last target and its line. Under a high colour, long runs of states share one.
   */
  private final int[] lastTarget;

  private final long[] lastLine;
  private final int[] lastLength;

  private byte[] bytes = {};
  private ByteBuffer text = ByteBuffer.wrap(bytes);
  private int length;
  private int first;

  HoaBlock(Automaton automaton, Style style, int maxStates) {
    this.automaton = automaton;
    this.style = style;
    won = automaton.won();
    width = automaton.colours().count();
    rows = new int[maxStates * width];
    Propositions propositions = new Propositions(automaton.colours(), style.encoding());
    columnOfCode = new int[style.hasImplicitLabels() ? 1 << propositions.count() : 0];
    for (int code = 0; code < columnOfCode.length; code++) {
      columnOfCode[code] = propositions.columnOfCode(code);
    }
    lastTarget = new int[width];
    lastLine = new long[width];
    lastLength = new int[width];
    Arrays.fill(lastTarget, -1);
    labelHead = new long[width];
    labelTail = new long[width];
    labelLength = new int[width];
    for (int column = 0; column < width; column++) {
      String label = "[@c" + (automaton.colours().lowest() + column) + "] ";
      labelHead[column] = Ascii.pack(label);
      labelTail[column] = Ascii.pack(label.substring(Math.min(Long.BYTES, label.length())));
      labelLength[column] = label.length();
    }
  }

  void format(int firstState, int states) {
    first = firstState;
    length = 0;
    int count = style.safety() ? Math.min(states, won - first) : states;
    automaton.readRows(first, count, rows);
    if (style.names()) {
      automaton.readNames(first, count, this);
    } else {
      for (int i = 0; i < count; i++) {
        accept(first + i, NO_NAME, 0);
      }
    }
  }

  void writeTo(OutputStream out) {
    try {
      out.write(bytes, 0, length);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void accept(int state, byte[] name, int nameLength) {
    reserve(2 * nameLength + LINE_BYTES * (2 + Math.max(width, columnOfCode.length)));
    text.putLong(length, STATE);
    int at = Ascii.putNumber(text, length + "State: ".length(), state);
    if (style.names()) {
      at = putName(at, name, nameLength);
    }
    if (state == won) {
      text.putLong(at, MARK);
      at += " {0}".length();
    }
    text.put(at++, (byte) '\n');
    int row = (state - first) * width;
    length = columnOfCode.length > 0 ? putImplicitEdges(at, row) : putLabelledEdges(at, row);
  }

  private void reserve(int more) {
    if (bytes.length - length < more) {
      bytes = Arrays.copyOf(bytes, Math.multiplyExact(2, length + more));
      text = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
  }

  /** Copies the name whole and then looks whether it needed escapes, which few do. */
  private int putName(int start, byte[] name, int nameLength) {
    bytes[start] = ' ';
    bytes[start + 1] = '"';
    int from = start + 2;
    int end = from + nameLength;
    System.arraycopy(name, 0, bytes, from, nameLength);
    text.putLong(end, 0);
    boolean plain = true;
    for (int at = from; at < end; at += Long.BYTES) {
      long word = text.getLong(at);
      plain &= !Ascii.holds(word, '"') && !Ascii.holds(word, '\\');
    }
    end = plain ? end : putEscaped(from, name, nameLength);
    bytes[end] = '"';
    return end + 1;
  }

  private int putEscaped(int start, byte[] name, int nameLength) {
    int at = start;
    for (int i = 0; i < nameLength; i++) {
      if (name[i] == '"' || name[i] == '\\') {
        bytes[at++] = '\\';
      }
      bytes[at++] = name[i];
    }
    return at;
  }

  private int putLabelledEdges(int start, int row) {
    ByteBuffer out = text;
    int omitted = style.safety() ? won : -1;
    int at = start;
    for (int column = 0; column < width; column++) {
      int target = rows[row + column];
      if (target != omitted) {
        out.putLong(at, labelHead[column]);
        if (labelLength[column] > Long.BYTES) {
          out.putLong(at + Long.BYTES, labelTail[column]);
        }
        at += labelLength[column];
        if (target == lastTarget[column]) {
          out.putLong(at, lastLine[column]);
          at += lastLength[column];
        } else {
          int end = Ascii.putNumber(out, at, target);
          lastTarget[column] = end - at <= 8 ? target : -1;
          lastLine[column] = out.getLong(at);
          lastLength[column] = end - at;
          at = end;
        }
        bytes[at++] = '\n';
      }
    }
    return at;
  }

  private int putImplicitEdges(int start, int row) {
    int at = start;
    for (int column : columnOfCode) {
      at = Ascii.putNumber(text, at, rows[row + column]);
      text.put(at++, (byte) ' ');
    }
    text.put(at - 1, (byte) '\n');
    return at;
  }
}
