package org.sepaut.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;

/**
 * This build against earlier releases, on a job from each group. {@code RELEASES} names a folder
 * with a checkout of each, such as {@code 0.6.0}. The two take turns, and each gets its best run.
 */
final class ReleaseBench {
  /** The most by which two runs of one jar differ here. */
  private static final double NOISE = 1.1;

  private static final String PREVIOUS = "0.7.0";

  private ReleaseBench() {}

  static void run(Runner runner) throws IOException, InterruptedException {
    Report.ratios();
    runner.once(Runner.sepaut("build -c 10 -e 1024 -o a.hoa -o a.csv"));
    Random random = new Random(1);
    Files.write(
        runner.folder.resolve("many.nwk"),
        Stream.generate(() -> SmallestBench.tree(random, 3) + ";").limit(10_000).toList());
    for (String line : List.of("build -c 4 -e 3", "count -c 4 -e 3", "prove -c 4 -e 3")) {
      compare(runner, line, 0, PREVIOUS, 15, NOISE);
    }
    for (String line :
        List.of(
            "build -c 10 -e 8000",
            "build -c 10 -e 2048 --format dot",
            "run a.hoa 2",
            "run a.csv 2",
            "verify -c 6 -e 6 -n 8 --method strategies",
            "verify -c 10 -e 9 --method blocks",
            "count -c 1..100 -e 1..1000 --format csv",
            "count --delay -k colour -c 10 -e 512",
            "compare -k classic,concise -c 10 -e 1000",
            "prove -c 10 -e 2048",
            "prove -k slim -c 10 -n 256 --largest",
            "prove many.nwk",
            "smallest -c 6 -e 4",
            "smallest -c 4 --at-most 2:4,4:4",
            "smallest --lowest-colour 2 -c 7 -n 3 --weak")) {
      compare(runner, line, 0, PREVIOUS, 3, NOISE);
    }
    compare(runner, "smallest -c 6 -n 7 --time-limit none", 0, PREVIOUS, 2, 1);
    compare(runner, "prove long.csv -e " + writeLongTable(runner), 0, "0.3.0", 3, 2);
  }

  static Optional<Path> launcher(String release) {
    return Optional.of(Path.of(System.getenv().getOrDefault("RELEASES", ""), release, "sepaut"))
        .filter(Files::isExecutable);
  }

  /** Times a line that ends with some status, in this build and in a release. */
  static void compare(
      Runner runner, String line, int status, String release, int rounds, double aim)
      throws IOException, InterruptedException {
    Optional<Path> launcher = launcher(release);
    if (launcher.isEmpty()) {
      Report.row("`" + line + "`", "", "RELEASES has no " + release, "", "", "");
      return;
    }
    double[] best =
        runner.bestInTurns(
            rounds,
            Runner.sepaut(line).endingIn(status),
            Runner.prefixed(line, launcher.get().toString()).endingIn(status));
    Report.atMost("`" + line + "`", best[0], release, best[1], aim);
  }

  /**
   * Writes a tree that chains do not prove, with a line of 40,000 states before {@code won}, and
   * returns the largest bound that it separates for.
   */
  private static int writeLongTable(Runner runner) throws IOException, InterruptedException {
    String[] row =
        Files.readAllLines(Path.of("testdata/trees.csv")).stream()
            .skip(1)
            .map(line -> line.split(",", 6))
            .filter(cells -> Integer.parseInt(cells[3]) < Integer.parseInt(cells[2]))
            .findFirst()
            .orElseThrow();
    Files.writeString(runner.folder.resolve("tree.nwk"), row[5].replace("\"", ""));
    runner.once(Runner.sepaut("build tree.nwk --no-names -o long.csv -c " + row[0]));
    Path file = runner.folder.resolve("long.csv");
    StringBuilder table =
        new StringBuilder(
            Files.readString(file).replaceFirst("(?m)^won,.*\n", "").replace("won", "x0"));
    for (int state = 1; state <= 40_000; state++) {
      table.append(
          "x"
              + (state - 1)
              + (state < 40_000 ? ",x" + state : ",won").repeat(Integer.parseInt(row[0]))
              + "\n");
    }
    Files.writeString(file, table);
    return Integer.parseInt(row[2]) - 1;
  }
}
