package org.sepaut.bench;

import java.io.IOException;
import java.util.List;

/** The search by blocks, against the largest search by strategies that takes under a minute. */
final class BlocksBench {
  private BlocksBench() {}

  private static Runner.Job byBlocks(String games) {
    return Runner.sepaut("verify --method blocks " + games);
  }

  static void run(Runner runner) throws IOException, InterruptedException {
    Report.ratios();
    double strategies = runner.times(Runner.sepaut("verify -c 6 -e 15 -n 9"), 2)[0];
    for (String games :
        List.of(
            "-c 4 -e 60 -n 62",
            "-c 6 -e 15 -n 17",
            "-k classic -c 6 -e 15",
            "-c 8 -e 9 -n 11",
            "-c 10 -e 7",
            "-k slim -c 6 -n 24")) {
      // As an extra check, it must also finish in a small heap.
      runner.times(byBlocks(games).with("-Xmx2g"), 1);
      Report.atMost(
          "`" + games + "`",
          runner.seconds(byBlocks(games)),
          "`-c 6 -e 15 -n 9` by strategies",
          strategies,
          0.5);
    }
    Report.reaches();
    for (String games :
        List.of(
            "-c 4 -e 160",
            "-c 6 -e 31",
            "-c 8 -e 15",
            "-c 10 -e 9",
            "-c 10 -e 11",
            "-c 12 -e 8",
            "-c 20 -e 7",
            "-k slim -c 6 -n 32")) {
      Report.within("`" + games + "`", runner.once(byBlocks(games).within(120)), 60);
    }
  }
}
