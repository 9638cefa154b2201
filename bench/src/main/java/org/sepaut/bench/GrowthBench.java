package org.sepaut.bench;

import java.io.IOException;
import java.util.Locale;
import org.sepaut.construct.Construction;
import org.sepaut.construct.Kind;

/** Time and memory at a usual size and at ten times that. */
final class GrowthBench {

  private GrowthBench() {}

  static void run(Runner runner) throws IOException, InterruptedException {
    Report.header("job", "sizes", "seconds", "peak MB", "growth of size", "of time", "of memory");
    compare(
        runner,
        "build to /dev/null",
        states(4096),
        states(28_000),
        "build -c 10 --max-states 2^30 -o /dev/null -e ",
        "4096",
        "28000");
    compare(
        runner,
        "minimise",
        states(1024),
        states(6300),
        "build -c 10 --minimise -o /dev/null -e ",
        "1024",
        "6300");
    compare(runner, "prove", states(1024), states(6300), "prove -c 10 -e ", "1024", "6300");
    compare(
        runner,
        "prove, antagonistic",
        states(256),
        states(1300),
        "prove -c 10 -u antagonistic -e ",
        "256",
        "1300");
    runner.once(Runner.sepaut("build -c 10 -e 512 -o small.hoa"));
    runner.once(Runner.sepaut("build -c 10 -e 3072 -o large.hoa"));
    compare(
        runner,
        "read HOA and reprint it",
        states(512),
        states(3072),
        "build -o /dev/null --automaton ",
        "small.hoa",
        "large.hoa");
    Games.fewEven(runner.folder.resolve("small.pg"), 200_000);
    Games.fewEven(runner.folder.resolve("large.pg"), 2_000_000);
    compare(runner, "solve", 200_000, 2_000_000, "solve ", "small.pg", "large.pg");
  }

  private static long states(int even) {
    return Construction.of(Kind.COLOUR, 10, even).stateCount().longValueExact();
  }

  private static void compare(
      Runner runner,
      String job,
      long smallSize,
      long largeSize,
      String line,
      String smallEnd,
      String largeEnd)
      throws IOException, InterruptedException {
    Runner.Timing small = runner.once(Runner.sepaut(line + smallEnd));
    Runner.Timing large = runner.once(Runner.sepaut(line + largeEnd));
    Report.row(
        job,
        String.format(Locale.ROOT, "%,d and %,d", smallSize, largeSize),
        Report.number(small.seconds()) + " and " + Report.number(large.seconds()),
        small.megabytes() + " and " + large.megabytes(),
        (double) largeSize / smallSize,
        large.seconds() / small.seconds(),
        (double) large.megabytes() / small.megabytes());
  }
}
