package org.sepaut.export.table;

import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.csv.QuoteMode;

/** What stands between the cells of a table. */
enum Dialect {
  COMMAS(','),
  SEMICOLONS(';'),
  TABS('\t'),
  /** Any run of spaces and tabs. */
  BLANKS(' ');

  final char separator;

  Dialect(char separator) {
    this.separator = separator;
  }

  CSVFormat format() {
    // In this mode a cell without any text is null unless it is quoted.
    return CSVFormat.RFC4180
        .builder()
        .setDelimiter(separator)
        .setIgnoreSurroundingSpaces(this != BLANKS)
        .setQuoteMode(QuoteMode.ALL_NON_NULL)
        .get();
  }

  /** Returns a line as the parser needs it. */
  String prepared(String line) {
    return this == BLANKS ? line.replace('\t', ' ') : line;
  }

  List<String> cells(CSVRecord record) {
    return record.stream()
        .filter(cell -> cell != null || this != BLANKS)
        .map(cell -> cell == null ? "" : cell)
        .toList();
  }
}
