package org.sepaut.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sepaut.cli.command.CommandName;

class HelpTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "build",
        "run",
        "verify",
        "prove",
        "count",
        "compare",
        "smallest",
        "solve",
        "product"
      })
  void helpIsTidy(String command) {
    String help = Call.of(command + " --help").expect(0).out();
    String[] blocks = help.split("\n\n");
    assertTrue(blocks[0].matches("Usage: sepaut .*(\n {7}sepaut .*)*"), blocks[0]);
    for (int i = 1; i < blocks.length; i++) {
      // Prose starts at the margin, and a list has one indent, or that of its explanations.
      String indent =
          blocks[i].matches("(?s)[\\w ]+:\n.*") ? "([\\w ]+:|(  | {6}| {30})\\S.*)" : "\\S.*";
      blocks[i].lines().forEach(line -> assertTrue(line.matches(indent), line));
    }
    help.lines().forEach(line -> assertTrue(line.length() <= 92 && !line.endsWith(" "), line));
  }

  /**
   * The parser is the judge: an option is in the help just if the command does not refuse it by
   * name.
   */
  @ParameterizedTest
  @EnumSource(CommandName.class)
  void helpListsJustTheOptionsThatAreTaken(CommandName name) throws IOException {
    String help = Call.of(name + " -c nonsense --help").expect(0).out();
    List<String> released = Files.readAllLines(Call.ROOT.resolve("testdata/options.txt"));
    for (String flag :
        released.stream().flatMap(line -> Stream.of(line.split(" ")).skip(1)).distinct().toList()) {
      boolean isTaken =
          !Call.of(name + " " + flag + " 1 --threads 0")
              .expect(2)
              .err()
              .contains("is not an option of");
      assertEquals(
          isTaken, Pattern.compile("(?m)^  (-\\w, |    )" + flag + " ").matcher(help).find(), flag);
      assertTrue(
          isTaken
              || released.stream()
                  .noneMatch(
                      line ->
                          line.startsWith(name + " ") && List.of(line.split(" ")).contains(flag)),
          flag + " was released");
    }
  }

  @Test
  void aCommandForGamesListsItsOwnOptionsFirst() {
    for (String command : List.of("solve", "product")) {
      String help = Call.of(command + " --help").out();
      assertTrue(help.indexOf("--output") < help.indexOf("--colours"), command);
    }
  }
}
