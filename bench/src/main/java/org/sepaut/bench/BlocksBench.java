package org.sepaut.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The search by blocks, against 0.6.0, which had no merged effects. */
final class BlocksBench {
  private static final String RELEASE = "0.6.0";

  private BlocksBench() {}

  static void run(Runner runner) throws IOException, InterruptedException {
    Optional<Path> release = ReleaseBench.launcher(RELEASE);
    if (release.isPresent()) {
      against(runner, release.get().toString());
    }
    Report.reaches();
    for (String games :
        List.of(
            "-c 4 -e 160",
            "-c 20 -e 7",
            "-k slim -c 6 -n 32",
            "-c 14 -e 31",
            "-k tree -c 10 -e 100",
            "-c 10 -e 80")) {
      Report.within(
          "`" + games + "`",
          runner.once(Runner.sepaut("verify --method blocks " + games).within(120)),
          60);
    }
  }

  private static void against(Runner runner, String old) throws IOException, InterruptedException {
    Report.ratios();
    String blocks = "verify --method blocks ";
    double unit = runner.times(Runner.prefixed(blocks + "-c 6 -e 31", old), 2)[0];
    String name = "T: `-c 6 -e 31` in " + RELEASE;
    Report.atMost(
        "`-c 6 -e 31`", runner.seconds(Runner.sepaut(blocks + "-c 6 -e 31")), name, unit, 0.066);
    Report.atMost(
        "`-c 8 -e 31`", runner.seconds(Runner.sepaut(blocks + "-c 8 -e 31")), "T", unit, 0.2);
    Report.atMost(
        "`-c 10 -e 31` in 2 GB",
        runner.seconds(Runner.sepaut(blocks + "-c 10 -e 31").with("-Xmx2g")),
        "T",
        unit,
        1);
    writeNearMisses(runner);
    runner.once(Runner.sepaut("build -c 6 -e 22 -o six.hoa"));
    runner.once(Runner.sepaut("build -c 7 -e 22 -o seven.hoa"));
    runner.once(Runner.sepaut("build -k slim -c 7 -n 32 -o slim.hoa"));
    ReleaseBench.compare(runner, "verify -c 6 -e 9", 0, RELEASE, 3, 0.25);
    ReleaseBench.compare(runner, "prove near.nwk -c 6 -e 4", 1, RELEASE, 5, 0.25);
    for (String line : List.of("six.hoa -e 23", "seven.hoa -e 23", "slim.hoa -n 33 -e 40")) {
      ReleaseBench.compare(runner, blocks + line, 1, RELEASE, 3, 1.3);
    }
    ReleaseBench.compare(runner, "smallest -c 6 -e 4", 0, RELEASE, 3, 1.3);
  }

  /** Writes 2,000 copies of a tree that just separates, each with one or two gaps drawn anew. */
  static void writeNearMisses(Runner runner) throws IOException, InterruptedException {
    int[] gaps = gaps(runner);
    Random random = new Random(1);
    Files.write(
        runner.folder.resolve("near.nwk"),
        Stream.generate(() -> changed(gaps.clone(), random)).limit(2000).toList());
  }

  /** Returns the depths at which the neighbouring leaves of {@code tree} part. */
  private static int[] gaps(Runner runner) throws IOException, InterruptedException {
    runner.once(Runner.sepaut("build -k tree -c 6 -e 4 --no-names -o tree.nwk"));
    String tree = Files.readString(runner.folder.resolve("tree.nwk")).replaceAll("\\[[^]]*]", "");
    IntStream.Builder gaps = IntStream.builder();
    int depth = 0;
    for (int at = 0; at < tree.length(); at++) {
      switch (tree.charAt(at)) {
        case '(' -> depth++;
        case ')' -> depth--;
        case ',' -> gaps.add(depth);
        default -> {}
      }
    }
    return gaps.build().toArray();
  }

  private static String changed(int[] gaps, Random random) {
    for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
      gaps[random.nextInt(gaps.length)] = 1 + random.nextInt(3);
    }
    StringBuilder tree = new StringBuilder("(((");
    for (int depth : gaps) {
      tree.append(")".repeat(3 - depth)).append(',').append("(".repeat(3 - depth));
    }
    return tree + ")));";
  }
}
