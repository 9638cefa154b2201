package org.sepaut.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.sepaut.cli.command.CommandName;

/**
 * Runs the commands that the manual shows.
 *
 * <p>An {@code sh} block must succeed. A {@code console} block is a transcript, and its commands
 * must print what it shows. A comment {@code <!-- needs: COMMAND -->} before a block skips it where
 * that command fails. The blocks of a page share a folder.
 */
class ManualIT {
  private static final Pattern BLOCK =
      Pattern.compile("(?:<!-- needs: ([^\n]*) -->\n)?```(sh|console)\n(.*?)```", Pattern.DOTALL);

  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> theManualIsTrue() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    try (Stream<Path> docs = Files.list(Call.ROOT.resolve("docs"))) {
      for (Path page :
          Stream.concat(
                  Stream.of(Call.ROOT.resolve("README.md")),
                  docs.filter(file -> file.toString().endsWith(".md")).sorted())
              .toList()) {
        Path own = Files.createDirectory(folder.resolve(page.getFileName()));
        BLOCK
            .matcher(Files.readString(page))
            .results()
            .forEach(
                block ->
                    tests.add(
                        DynamicTest.dynamicTest(
                            page.getFileName()
                                + ": "
                                + block.group(3).lines().findFirst().orElseThrow(),
                            () -> {
                              if (block.group(1) != null) {
                                Call.needs(own, block.group(1));
                              }
                              if (block.group(2).equals("sh")) {
                                Call.shell(own, block.group(3)).expect(0);
                              } else {
                                replay(own, block.group(3));
                              }
                            })));
      }
    }
    assertTrue(tests.size() > 10);
    return tests.stream();
  }

  private static void replay(Path folder, String transcript) throws Exception {
    Map<Boolean, List<String>> lines =
        transcript.lines().collect(Collectors.partitioningBy(line -> line.startsWith("$ ")));
    String script =
        lines.get(true).stream()
            .map(line -> line.substring(2))
            .collect(Collectors.joining("\n", "set +e; exec 2>&1\n", "\n"));
    assertEquals(
        String.join("\n", lines.get(false)), Call.shell(folder, script).out().stripTrailing());
  }

  private List<String> runExample(int index) throws Exception {
    Files.writeString(folder.resolve("Example.java"), libraryBlocks("java").get(index));
    return Call.shell(
            folder, "\"$JAVA_HOME/bin/java\" -cp \"$SEPAUT/src/target/sepaut.jar\" Example.java")
        .expect(0)
        .out()
        .lines()
        .toList();
  }

  private static List<String> libraryBlocks(String language) throws IOException {
    return Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
        .matcher(Files.readString(Call.ROOT.resolve("docs/library.md")))
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  @Test
  void theFirstLibraryExamplePrintsWhatTheManualSays() throws Exception {
    assertEquals(libraryBlocks("text").get(0).lines().toList(), runExample(0));
  }

  @Test
  void theLibraryAnswersAsEachCommandDoes() throws Exception {
    List<String> answers = runExample(1);
    List<String> calls =
        libraryBlocks("java")
            .get(1)
            .lines()
            .map(String::strip)
            .filter(line -> line.startsWith("// sepaut "))
            .map(line -> line.substring(3))
            .toList();
    assertEquals(calls.size(), answers.size());
    assertEquals(
        CommandName.values().length,
        calls.stream().map(call -> call.split(" ")[1]).distinct().count());
    for (int i = 0; i < calls.size(); i++) {
      String output = Call.shell(folder, calls.get(i) + " 2>&1").out();
      assertTrue(
          Pattern.compile("(?<!\\w)" + Pattern.quote(answers.get(i)) + "(?!\\w)")
              .matcher(output)
              .find(),
          answers.get(i) + " in " + output);
    }
  }

  @Test
  void everyLinkWithinTheManualLeadsSomewhere() throws IOException {
    try (Stream<Path> docs = Files.list(Call.ROOT.resolve("docs"))) {
      for (Path page :
          Stream.concat(Stream.of(Call.ROOT.resolve("README.md")), docs)
              .filter(file -> file.toString().endsWith(".md"))
              .toList()) {
        for (MatchResult link :
            Pattern.compile("]\\((?!http)([\\w./-]*)#?([\\w-]*)\\)")
                .matcher(Files.readString(page))
                .results()
                .toList()) {
          Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
          assertTrue(
              link.group(2).isEmpty()
                  ? Files.exists(target)
                  : Files.readAllLines(target).stream()
                      .anyMatch(
                          line ->
                              line.replaceFirst("^#+ ", "#")
                                  .toLowerCase(Locale.ROOT)
                                  .replaceAll("['?,]", "")
                                  .replace(' ', '-')
                                  .equals("#" + link.group(2))),
              page + link.group());
        }
      }
    }
  }
}
