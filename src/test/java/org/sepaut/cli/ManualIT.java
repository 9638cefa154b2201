package org.sepaut.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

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

  @Test
  void theLibraryExamplesPrintWhatTheManualSays() throws Exception {
    List<MatchResult> examples =
        Pattern.compile("```java\n(import.*?)```\\s*```text\n(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(Call.ROOT.resolve("docs/library.md")))
            .results()
            .toList();
    assertEquals(2, examples.size());
    for (MatchResult example : examples) {
      Files.writeString(folder.resolve("Example.java"), example.group(1));
      assertEquals(
          example.group(2),
          Call.shell(
                  folder,
                  "\"$JAVA_HOME/bin/java\" -cp \"$SEPAUT/src/target/sepaut.jar\" Example.java")
              .expect(0)
              .out());
    }
  }
}
