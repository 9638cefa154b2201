package org.sepaut.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No figure of {@code count} can be taken for another. */
class ColumnMeaningTest {
  @TempDir Path folder;

  /** Counts two trees, which have 5 and 10 states, where the kind {@code tree} has 4 and 6. */
  private Call count(String stem, String options) throws IOException {
    return Call.of(
        "count -q %s %s -c 4 -e 1,2 --paired " + options,
        Files.writeString(folder.resolve(stem + "1.nwk"), "((,),(,));"),
        Files.writeString(folder.resolve(stem + "2.nwk"), "((,,),(,,),(,,));"));
  }

  @ParameterizedTest
  @CsvSource({
    "tree, tree, tree (kind)",
    "Tree, tree, tree (kind)",
    "color, colour, colour (kind)",
    "colours, colours, colours (column)",
    "yours, yours, yours (column)",
    "lower-bound, lower-bound, lower bound (column)"
  })
  void aNameThatIsAlsoAStemIsRefused(String stem, String name, String other) throws IOException {
    String options = "-k tree,colour --lower-bound --columns even,";
    Call refused =
        count(stem, options + name + "=Mine")
            .expect(2)
            .says("'" + other + "'", "'" + stem + " (file)'");
    assertEquals("", refused.out());
    assertEquals(
        "even  Mine\n   1     5\n   2    10\n",
        count(stem, options + stem + "(file)=Mine").expect(0).out());
  }

  @Test
  void eachOfTheTwoCanBeNamed() throws IOException {
    assertEquals(
        "even  tree  Mine\n   1     4     5\n   2     6    10\n",
        count("tree", "--columns even,tree(kind),tree(file)=Mine").expect(0).out());
    count("even", "--columns even(column),even(file)=Mine").prints("   2    10\n");
  }

  @Test
  void aStemThatNoColumnSharesNeedsNoMark() throws IOException {
    count("tree", "-k colour --columns even,tree").expect(0).prints("even  tree\n   1     5\n");
    count("file", "--columns file,yours").expect(0).prints("file2.nwk     10\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"reachable", "minimal", "loop", "clique", "chain"})
  void aSingleFigureIsNamed(String figure) {
    String call = "count -c 4 -e 3 -k tree,colour --only " + figure;
    for (String format : List.of("table", "markdown", "latex")) {
      Call.of(call + " --format " + format).expect(0).says("the table shows", figure, "'measure'");
    }
    Call.of(call + " --columns even,tree").says("the table shows");
    Call.of(call + " --columns measure,tree").expect(0).isQuiet().prints("measure", "\n" + figure);
    Call.of(call + " --format csv").isQuiet().prints(figure);
  }

  @Test
  void everyTableTakesTheColumnMeasure() {
    Call.of("count -c 4 -e 3 -k tree --only states --columns measure,tree")
        .isQuiet()
        .prints("states      9");
    Call.of("count -c 4 -e 3 -k tree --measure --columns measure,tree").isQuiet().prints("minimal");
  }
}
