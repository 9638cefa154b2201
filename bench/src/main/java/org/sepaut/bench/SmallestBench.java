package org.sepaut.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The search for the smallest automaton, and proofs of a stream of trees. */
final class SmallestBench {
  private static final int TREES = 2000;

  private SmallestBench() {}

  /** A run that ends without the reference's number of states stops it. */
  static void minima(Runner runner) throws IOException, InterruptedException {
    Report.reaches();
    List<String> rows = Files.readAllLines(Path.of("testdata/smallest.csv"));
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split(",", -1);
      String games =
          (cells[0].equals("1") ? "" : "--lowest-colour " + cells[0] + " ")
              + "-c "
              + cells[1]
              + (cells[2].isEmpty() ? "" : " -e " + cells[2])
              + (cells[3].isEmpty() ? "" : " -n " + cells[3])
              + (cells[4].isEmpty() ? "" : " --at-most " + cells[4].replace(' ', ','))
              + (cells[5].equals("yes") ? " --weak" : "");
      Runner.Timing timing = runner.once(Runner.sepaut("smallest -o - " + games));
      if (!timing.errors().contains("smallest:  " + cells[6] + " states")) {
        throw new IOException(games + " should have " + cells[6] + " states: " + timing.errors());
      }
      Report.within("`" + games + "`", timing, 60);
    }
    for (String games : List.of("-c 4 -e 100", "-c 5 -n 300", "-c 4 -n 10^12")) {
      Report.within("`" + games + "`", runner.once(Runner.sepaut("smallest " + games)), 2);
    }
  }

  static void streams(Runner runner) throws IOException, InterruptedException {
    Random random = new Random(1);
    List<String> trees = Stream.generate(() -> tree(random, 3) + ";").limit(TREES).toList();
    Files.write(runner.folder.resolve("many.nwk"), trees);
    Files.write(
        runner.folder.resolve("more.nwk"), Collections.nCopies(50, String.join("\n", trees)));
    Files.write(runner.folder.resolve("one.nwk"), trees.subList(0, 1));
    Report.ratios();
    Report.faster(
        "`prove` on 2,000 trees of height 3",
        runner.seconds(Runner.sepaut("prove many.nwk")),
        "2,000 times the process for one",
        TREES * runner.best(Runner.sepaut("prove one.nwk")),
        50);
    Report.reaches();
    Report.within("`prove` on 2,000 trees", runner.once(Runner.sepaut("prove many.nwk")), 10);
    Report.within("on 100,000", runner.once(Runner.sepaut("prove more.nwk")), 100);
  }

  static String tree(Random random, int height) {
    return height == 0
        ? ""
        : Stream.generate(() -> tree(random, height - 1))
            .limit(1L + random.nextInt(4))
            .collect(Collectors.joining(",", "(", ")"));
  }
}
