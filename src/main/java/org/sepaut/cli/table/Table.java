package org.sepaut.cli.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.text.StringEscapeUtils;

/** Rows under a header, printed for people or for scripts. */
public final class Table {
  /** The forms a table is printed in. */
  public enum Form {
    TABLE,
    CSV,
    JSON;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final List<String> header;
  private final List<List<Cell>> rows = new ArrayList<>();

  public Table(List<String> header) {
    this.header = header;
  }

  public void add(List<Cell> row) {
    rows.add(row);
  }

  public Table withoutEmptyColumns() {
    List<Integer> kept =
        IntStream.range(0, header.size())
            .filter(column -> rows.stream().anyMatch(row -> !row.get(column).isEmpty()))
            .boxed()
            .toList();
    Table table = new Table(kept.stream().map(header::get).toList());
    rows.forEach(row -> table.add(kept.stream().map(row::get).toList()));
    return table;
  }

  public String as(Form form) throws IOException {
    return switch (form) {
      case TABLE -> asText();
      case CSV -> asCsv();
      case JSON -> asJson();
    };
  }

  /** Aligns columns of numbers to the right and the others to the left. */
  public String asText() {
    List<List<Cell>> lines = new ArrayList<>(rows);
    lines.add(0, header.stream().map(Cell::text).toList());
    int[] widths = new int[header.size()];
    boolean[] numeric = new boolean[header.size()];
    for (List<Cell> line : lines) {
      for (int column = 0; column < widths.length; column++) {
        widths[column] = Math.max(widths[column], line.get(column).readable().length());
        numeric[column] |= line.get(column).isNumber();
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<Cell> line : lines) {
      StringJoiner cells = new StringJoiner("  ");
      for (int column = 0; column < widths.length; column++) {
        String cell = line.get(column).readable();
        String padding = " ".repeat(widths[column] - cell.length());
        cells.add(numeric[column] ? padding + cell : cell + padding);
      }
      text.append(cells.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }

  private String asCsv() {
    StringBuilder text = new StringBuilder(String.join(",", header)).append('\n');
    for (List<Cell> row : rows) {
      text.append(
              row.stream()
                  .map(
                      cell ->
                          cell.isNumber()
                              ? cell.plain()
                              : StringEscapeUtils.escapeCsv(cell.plain()))
                  .collect(Collectors.joining(",")))
          .append('\n');
    }
    return text.toString();
  }

  private String asJson() throws IOException {
    return Json.of(
        json -> {
          json.writeStartArray();
          for (List<Cell> row : rows) {
            json.writeStartObject();
            for (int column = 0; column < header.size(); column++) {
              Cell cell = row.get(column);
              json.writeFieldName(header.get(column));
              if (cell.isNumber()) {
                json.writeNumber(cell.plain());
              } else {
                json.writeString(cell.isEmpty() ? null : cell.plain());
              }
            }
            json.writeEndObject();
          }
          json.writeEndArray();
        });
  }
}
