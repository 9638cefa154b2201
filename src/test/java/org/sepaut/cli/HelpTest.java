package org.sepaut.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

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
      String indent = blocks[i].matches("(?s)\\w+:\n.*") ? "(\\w+:|(  | {6}| {30})\\S.*)" : "\\S.*";
      blocks[i].lines().forEach(line -> assertTrue(line.matches(indent), line));
    }
    help.lines().forEach(line -> assertTrue(line.length() <= 92 && !line.endsWith(" "), line));
  }

  @ParameterizedTest
  @EnumSource(CommandName.class)
  void helpListsEveryOption(CommandName name) {
    Call help =
        Call.of(name + " -c nonsense --help")
            .expect(0)
            .prints("Usage: sepaut " + name, "Examples:");
    name.command().options().forEach(option -> help.prints("--" + option.word));
  }
}
