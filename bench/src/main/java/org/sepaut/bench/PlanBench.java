package org.sepaut.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A plain {@code verify}, against 0.7.0, which left the rest of a large class to {@code prove}. */
final class PlanBench {
  private static final String RELEASE = "0.7.0";

  private PlanBench() {}

  static void run(Runner runner) throws IOException, InterruptedException {
    Report.ratios();
    for (String line :
        List.of(
            "verify -c 6 -e 9",
            "verify -c 10 -e 31",
            "verify -c 10 -e 63",
            "verify -c 6 -e 15 -n 17",
            "prove -c 10 -e 2048",
            "prove -c 10 -e 500 -u antagonistic",
            "smallest -c 6 -e 4",
            "smallest --lowest-colour 2 -c 7 -n 3 --weak")) {
      ReleaseBench.compare(runner, line, 0, RELEASE, 5, 1.1);
    }
    BlocksBench.writeNearMisses(runner);
    ReleaseBench.compare(runner, "prove near.nwk -c 6 -e 4", 1, RELEASE, 5, 1);
    Optional<Path> release = ReleaseBench.launcher(RELEASE);
    if (release.isPresent()) {
      for (String games : List.of("-e 64", "-e 4096", "-e 1000 -u antagonistic")) {
        wholeClass(runner, "-c 10 " + games, release.get().toString());
      }
    }
  }

  private static void wholeClass(Runner runner, String games, String old)
      throws IOException, InterruptedException {
    Runner.Job[] jobs = {
      Runner.sepaut("verify " + games),
      Runner.prefixed("verify " + games, old),
      Runner.prefixed("prove " + games, old)
    };
    double[] best = runner.bestInTurns(2, jobs);
    String job = "`verify " + games + "`";
    String against = RELEASE + ": 1.1 `verify` + 1.2 `prove`";
    Report.atMost(job, best[0], against, 1.1 * best[1] + 1.2 * best[2], 1);
    long megabytes = runner.once(jobs[0]).megabytes();
    long before = Math.max(runner.once(jobs[1]).megabytes(), runner.once(jobs[2]).megabytes());
    Report.memoryAtMost(
        job + ", memory", megabytes, RELEASE + ": the larger of the two", before, 1.2);
  }
}
