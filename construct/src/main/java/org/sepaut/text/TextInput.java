package org.sepaut.text;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The characters of a user's file, with their line and column.
 *
 * <p>The bytes may be compressed by gzip or bzip2, and encoded in UTF-8 or UTF-16, with or without
 * a byte-order mark. Every line ending reads as {@code '\n'}.
 */
public final class TextInput implements Closeable {
  /** Returned at the end of the text. */
  public static final int END = -1;

  private static final char BYTE_ORDER_MARK = '\uFEFF';

  private final InputStream source;
  private final String name;
  private final char[] buffer = new char[1 << 14];
  private @Nullable Reader reader;
  private boolean compressed;
  private boolean afterCarriageReturn;
  private int at;
  private int limit;
  private long line = 1;

  /** Where the line starts, as an index into the buffer; negative if it began in an earlier one. */
  private long lineStart;

  /** Reads {@code source}, calling it {@code name} in messages. */
  public TextInput(InputStream source, String name) {
    this.source = source;
    this.name = name;
  }

  /** Opens a file. */
  public static TextInput open(Path file) throws IOException {
    return new TextInput(Files.newInputStream(file), file.toString());
  }

  /** Returns the next character without taking it, or {@link #END}. */
  public int peek() throws IOException {
    return at < limit || fill() ? buffer[at] : END;
  }

  /** Takes the next character and returns it, or {@link #END}. */
  public int take() throws IOException {
    int next = peek();
    if (next != END) {
      at++;
    }
    if (next == '\n') {
      line++;
      lineStart = at;
    }
    return next;
  }

  /** Skips white space, then returns the next character without taking it. */
  public int skipSpace() throws IOException {
    int next = peek();
    while (isSpace(next)) {
      if (take() == BYTE_ORDER_MARK) {
        lineStart++;
      }
      next = peek();
    }
    return next;
  }

  private static boolean isSpace(int c) {
    if (c > ' ' && c < 0x7f) {
      return false;
    }
    return c == ' '
        || c == '\n'
        || c == BYTE_ORDER_MARK
        || Character.isWhitespace(c)
        || Character.isSpaceChar(c);
  }

  /** Returns whether a character is an ASCII digit. */
  public static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  /** Takes a run of digits and returns their value, or -1 if that is 2<sup>63</sup> or more. */
  public long takeNumber() throws IOException {
    long value = 0;
    for (int next = peek(); isDigit(next); next = peek()) {
      at++;
      int digit = next - '0';
      boolean fits =
          value >= 0 && (value < Long.MAX_VALUE / 10 || value <= (Long.MAX_VALUE - digit) / 10);
      value = fits ? value * 10 + digit : -1;
    }
    return value;
  }

  /** Returns whether a character stands for bytes that the file's encoding does not allow. */
  public static boolean isMalformed(int c) {
    return c == Decoding.MALFORMED;
  }

  /** Returns the line and column of the next character, in the form that {@link #error} takes. */
  public long position() {
    return Math.min(line, Integer.MAX_VALUE) << 32
        | Math.min(at - lineStart + 1, Integer.MAX_VALUE);
  }

  /** Returns a position as {@code file:line:column}. */
  public String describe(long position) {
    return name + ":" + (position >>> 32) + ":" + (int) position;
  }

  /** Returns an exception for a fault at a position. */
  public InputException error(long position, String cause) {
    return new InputException(describe(position) + ": " + cause);
  }

  /** Returns the next character as a message should show it. */
  public String describeNext() throws IOException {
    int next = peek();
    if (next == END) {
      return "the end of the file";
    }
    if (isMalformed(next)) {
      return "bytes that are not UTF-8 or UTF-16 text";
    }
    return next > ' ' && next < 0x7f
        ? "'" + (char) next + "'"
        : String.format(Locale.ROOT, "the character U+%04X", next);
  }

  private boolean fill() throws IOException {
    while (at == limit) {
      int count = read();
      if (count < 0) {
        return false;
      }
      lineStart -= limit;
      at = 0;
      limit = unifyLineEnds(count);
    }
    return true;
  }

  private int read() throws IOException {
    try {
      if (reader == null) {
        Decoding decoding = Decoding.of(source);
        compressed = decoding.isCompressed();
        reader = decoding.reader();
      }
      return reader.read(buffer);
    } catch (IOException e) {
      if (!compressed) {
        throw new IOException("cannot read " + name + ": " + e.getMessage(), e);
      }
      InputException damaged = error(position(), "the compressed data is cut off or damaged");
      damaged.initCause(e);
      throw damaged;
    }
  }

  private int unifyLineEnds(int count) {
    int length = 0;
    if (!afterCarriageReturn) {
      while (length < count && buffer[length] != '\r') {
        length++;
      }
    }
    for (int i = length; i < count; i++) {
      char c = buffer[i];
      if (c != '\n' || !afterCarriageReturn) {
        buffer[length++] = c == '\r' ? '\n' : c;
      }
      afterCarriageReturn = c == '\r';
    }
    return length;
  }

  @Override
  public void close() throws IOException {
    if (reader != null) {
      reader.close();
    }
    source.close();
  }
}
