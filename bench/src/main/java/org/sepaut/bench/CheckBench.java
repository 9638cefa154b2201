package org.sepaut.bench;

import java.io.IOException;

/** The exhaustive searches. */
final class CheckBench {
  private CheckBench() {}

  static void run(Runner runner) throws IOException, InterruptedException {
    Report.ratios();
    String games = "verify --method games -c 4 -e 4 --vertices 4";
    Report.faster(
        "`" + games + "`",
        runner.seconds(Runner.sepaut(games)),
        "no symmetry, one thread",
        runner.once(Runner.java(EveryLabelling.class.getName())).seconds(),
        8);
    Report.reaches();
    String strategies = "verify -c 6 -e 6 --vertices 8 --method strategies";
    Report.within("`" + strategies + "`", runner.once(Runner.sepaut(strategies)), 30);
  }
}
