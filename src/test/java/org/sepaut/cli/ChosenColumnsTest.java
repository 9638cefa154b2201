package org.sepaut.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code count --columns} and {@code --only}. */
class ChosenColumnsTest {
  private static final String PAIRED = "--paired -k colour -e 3,7,3,7 ";

  @TempDir Path folder;
  private Path[] files;

  @BeforeEach
  void writeTwoFamilies() {
    files =
        List.of("lazy3", "lazy7", "eager3", "eager7").stream()
            .map(name -> folder.resolve(name + ".csv"))
            .toArray(Path[]::new);
    for (int i = 0; i < files.length; i++) {
      Call.of(
              "build -c 6 -o %s -k " + (i < 2 ? "tree" : "classic") + " -e " + (3 + i % 2 * 4),
              files[i])
          .expect(0);
    }
  }

  private Call count(String options) {
    return Call.of("count -q %s %s %s %s " + options, files);
  }

  @Test
  void familiesStandSideBySide() {
    assertEquals(
        new Call(0, "e  Lazy  eager  colour\n3    14     19      19\n7    42     70      65\n", ""),
        count(PAIRED + "--columns even=e,lazy=Lazy,eager,colour"));
  }

  @Test
  void aFigureThatIsNotProvedHasAMarkOrAVerdict() {
    String call = "--paired -k colour -e 3,8,3,7 --columns even,";
    count(call + "lazy").expect(0).prints("8   42*").says("lazy7.csv fails at -c 6 -e 8");
    count(call + "verdict,lazy").expect(0).isQuiet().prints("8  fails        42\n   7\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          --columns even,lazi               | tree, lazy and eager.
          --columns lazy,eager              | Add 'even'
          --columns even,yours              | Add 'file'
          --delay --columns even,lazy       | Add 'measure'
          --columns even,file,lazy,eager    | the column 'file' has no one value
          -e 3 --columns even,lazy          | the family 'lazy' has several files for -c 6 -e 3
          --only size                       | states, reachable, minimal, loop, clique or chain
          """)
  void whatWouldLoseItsMeaningIsRefused(String options, String cause) {
    count(options).expect(2).says(cause);
  }

  @Test
  void aHeadingStaysText() {
    String call = "count -c 4 -e 3 --columns tree=\\x|$ --format ";
    Call.of(call + "markdown").prints("| \\\\x\\|\\$ |");
    Call.of(call + "latex").prints("\\symbol{92}", "\\symbol{36}");
    assertEquals(
        Call.of("count -c 4 -e 3 --format csv").out(),
        Call.of(call + "csv").says("CSV and JSON ignore --columns").out());
  }

  @Test
  void onlyKeepsSomeFiguresAndSavesTheRest() {
    assertEquals(
        "colours  even  concise  colour\n      8    15       89      16\n",
        Call.of("count -k concise,colour -c 8 -e 15 --delay --only clique").out());
    Call.of("count -k concise -c 8 -e 15 --only clique,states --format csv")
        .prints("kind,colours,even,states,clique\nconcise,8,15,441,89\n");
    // Building this automaton would pass the limit, with a warning.
    Call.of("count -k tree -c 40 -e 10^6 --delay --only states").expect(0).isQuiet();
  }

  @Test
  void aTableSaysWhichUpdateItDependsOn() {
    for (String format : List.of("table", "markdown", "latex", "csv", "json")) {
      String call = "count -k colour -c 4 -e 3 -u antagonistic --format " + format;
      Call.of(call + " --delay").prints("antagonistic");
      assertFalse(Call.of(call).out().contains("antagonistic"));
    }
  }
}
