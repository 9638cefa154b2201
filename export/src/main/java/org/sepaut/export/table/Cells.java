package org.sepaut.export.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.List;
import org.sepaut.construct.table.Tables;

/** The cells of one row, as pieces of UTF-8 text. One object serves all rows. */
final class Cells {
  byte[] text = {};
  final int[] start;
  final int[] end;

  Cells(int count) {
    start = new int[count];
    end = new int[count];
  }

  void set(List<String> cells) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    for (int cell = 0; cell < start.length; cell++) {
      start[cell] = all.size();
      all.writeBytes(cells.get(cell).getBytes(UTF_8));
      end[cell] = all.size();
    }
    text = all.toByteArray();
  }

  int length(int cell) {
    return end[cell] - start[cell];
  }

  String get(int cell) {
    return new String(text, start[cell], length(cell), UTF_8);
  }

  boolean isWon(int cell) {
    return length(cell) == Tables.WON.length() && get(cell).equalsIgnoreCase(Tables.WON);
  }
}
