package org.sepaut.export.listed;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import org.sepaut.construct.LimitException;
import org.sepaut.construct.table.Tables;

/** The names of listed states, packed: a string for each would take several times the memory. */
public final class StateNames {
  private byte[] bytes = {};
  private int[] ends = {0};
  private int count;

  public void add(String name) {
    byte[] utf8 = name.getBytes(UTF_8);
    add(utf8, 0, utf8.length, ArrayGrowth.UNANNOUNCED);
  }

  /** Adds the next name, which is empty for a state without one. */
  void add(byte[] utf8, int from, int length, ArrayGrowth growth) {
    int start = ends[count];
    if (bytes.length - start < length) {
      if (start > Tables.MAX_LENGTH - length) {
        throw new LimitException("the names of the states take more than 2 GB");
      }
      bytes = Arrays.copyOf(bytes, growth.capacity(start + length, count + 1));
    }
    if (count + 1 == ends.length) {
      ends = Arrays.copyOf(ends, growth.capacity(count + 2, count + 1));
    }
    System.arraycopy(utf8, from, bytes, start, length);
    ends[++count] = start + length;
  }

  public int length(int index) {
    return ends[index + 1] - ends[index];
  }

  public void copy(int index, byte[] into) {
    System.arraycopy(bytes, ends[index], into, 0, length(index));
  }

  public String get(int index) {
    return new String(bytes, ends[index], length(index), UTF_8);
  }
}
