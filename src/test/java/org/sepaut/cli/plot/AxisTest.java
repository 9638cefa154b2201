package org.sepaut.cli.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class AxisTest {
  private static List<String> labels(double... values) {
    Axis axis = Axis.fitting(List.of(values));
    return Arrays.stream(axis.place(values)).mapToObj(axis::label).toList();
  }

  @Test
  void anAxisKeepsToOneBase() {
    assertEquals(List.of("2⁰", "2³", "2¹⁰"), labels(1, 8, 1024));
    assertEquals(List.of("10⁰", "1,024", "10¹²"), labels(1, 1024, 1e12));
    assertEquals(List.of("0", "1,000"), labels(0, 1000));
  }
}
