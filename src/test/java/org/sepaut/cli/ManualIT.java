package org.sepaut.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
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
 * Runs the commands that the manual shows, and follows its links.
 *
 * <p>An {@code sh} block must succeed. A {@code console} block is a transcript, and its commands
 * must print what it shows. A comment {@code <!-- needs: COMMAND -->} before a block skips it where
 * that command fails. The blocks of a page share a folder.
 */
class ManualIT {
  private static final Pattern BLOCK =
      Pattern.compile("(?:<!-- needs: ([^\n]*) -->\n)?```(sh|console)\n(.*?)```", Pattern.DOTALL);

  private static final Pattern LINK = Pattern.compile("]\\(([^)#]*)(?:#([^)]*))?\\)");

  @TempDir Path folder;

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.walk(Call.ROOT.resolve("docs"))) {
      return Stream.concat(Stream.of(Call.ROOT.resolve("README.md")), docs.sorted())
          .filter(file -> file.toString().endsWith(".md"))
          .toList();
    }
  }

  @TestFactory
  Stream<DynamicTest> theManualIsTrue() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path page : pages()) {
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
        .matcher(Files.readString(Call.ROOT.resolve("docs/reference/library.md")))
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

  /** Returns a page without its blocks of code, in which a # starts no heading. */
  private static String prose(Path page) throws IOException {
    return Files.readString(page).replaceAll("(?s)```.*?```", "");
  }

  /** Returns the anchors that GitHub makes of a page's headings. */
  private static List<String> anchors(Path page) throws IOException {
    return prose(page)
        .lines()
        .filter(line -> line.startsWith("#"))
        .map(line -> line.replaceFirst("^#+ ", "").toLowerCase(Locale.ROOT))
        .map(heading -> heading.replaceAll("[^\\p{L}\\p{N} _-]", "").replace(' ', '-'))
        .toList();
  }

  @Test
  void everyLinkAndAnchorLeadsSomewhereAndEveryFileIsLinked() throws IOException {
    Set<Path> linked = new HashSet<>();
    for (Path page : pages()) {
      List<String> own = anchors(page);
      assertEquals(
          own.stream().distinct().toList(), own, "two headings share an anchor in " + page);
      for (MatchResult link : LINK.matcher(prose(page)).results().toList()) {
        if (link.group(1).startsWith("https://")) {
          assertNotNull(URI.create(link.group(1)).getHost(), page + link.group());
          continue;
        }
        Path target =
            link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1)).normalize();
        assertTrue(Files.isRegularFile(target), page + link.group());
        assertTrue(
            link.group(2) == null || anchors(target).contains(link.group(2)), page + link.group());
        linked.add(target.toRealPath());
      }
    }
    try (Stream<Path> docs = Files.walk(Call.ROOT.resolve("docs").toRealPath())) {
      assertEquals(
          List.of(),
          docs.filter(Files::isRegularFile).filter(file -> !linked.contains(file)).toList());
    }
  }

  @Test
  void theTableOfTheThreeKindsHasTheStatesOfTheirRuns() throws IOException {
    List<String[]> rows =
        prose(Call.ROOT.resolve("docs/guide/concepts.md"))
            .lines()
            .filter(line -> line.matches("\\| \\d \\| \\d \\|.*"))
            .map(line -> line.replaceAll("[`* ]", "").substring(1).split("\\|"))
            .toList();
    assertEquals(9, rows.size());
    String word = rows.stream().map(row -> row[1]).collect(Collectors.joining(" "));
    List<String> kinds = List.of("classic", "concise", "colour");
    for (String kind : kinds) {
      List<String> run = Call.of("run -c 4 -e 7 -k " + kind + " " + word).out().lines().toList();
      for (String[] row : rows) {
        String line = run.get(Integer.parseInt(row[0]) + 1);
        assertEquals(line.strip().split(" +")[2], row[2 + kinds.indexOf(kind)], line);
      }
    }
  }

  @Test
  void eachExampleOfARuleIsAStepOfThatRule() throws IOException {
    String[] sections =
        prose(Call.ROOT.resolve("docs/background/constructions.md"))
            .split("### The rules of colour");
    for (int section = 0; section < 2; section++) {
      List<MatchResult> examples =
          Pattern.compile("\\| `(\\w+)` \\|.*\\| (\\d) takes `(.*)` to `(.*)` \\|")
              .matcher(sections[section])
              .results()
              .toList();
      assertTrue(examples.size() >= 2);
      for (MatchResult step : examples) {
        Call.of(
                "run -c 4 -e 7 --format csv -k "
                    + (section == 0 ? "classic" : "colour")
                    + " --from "
                    + step.group(3)
                    + " "
                    + step.group(2))
            .prints(step.group(4), step.group(1));
      }
    }
  }
}
