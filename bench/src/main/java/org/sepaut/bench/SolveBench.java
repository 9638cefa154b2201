package org.sepaut.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sepaut.construct.Kind;

/** Value iteration with each kind on real games, and against Oink. */
final class SolveBench {
  private static final String LARGEST = "amba_decomposed_arbiter_7.pg";
  private static final int OINK_SECONDS = 20;
  private static final int KIND_SECONDS = 60;
  private static final Pattern LIFTS = Pattern.compile("work: (\\d+) lifts");

  private SolveBench() {}

  static void run(Runner runner) throws IOException, InterruptedException {
    Path folder = Path.of(System.getenv().getOrDefault("GAMES", ""));
    if (!Files.exists(folder.resolve(LARGEST))) {
      System.out.println(
          "\nSkipped: GAMES must name a folder of games that has Oink's " + LARGEST + ".");
      return;
    }
    againstOink(runner, folder.resolve(LARGEST));
    List<Path> others;
    try (Stream<Path> files = Files.list(folder)) {
      others =
          files.filter(file -> file.toString().endsWith(".pg") && !file.endsWith(LARGEST)).toList();
    }
    Report.header(
        "kind", "seconds on that game", "lifts", "seconds on the other " + others.size(), "lifts");
    for (Kind kind : Kind.values()) {
      Totals largest = solve(runner, kind, List.of(folder.resolve(LARGEST)));
      Totals rest = solve(runner, kind, others);
      Report.row(kind, largest.time(), largest.lifts(), rest.time(), rest.lifts());
    }
  }

  private record Totals(double seconds, long lifts, int unfinished) {
    String time() {
      return Report.number(seconds) + (unfinished == 0 ? "" : ", " + unfinished + " unfinished");
    }
  }

  private static Totals solve(Runner runner, Kind kind, List<Path> games)
      throws IOException, InterruptedException {
    Totals totals = new Totals(0, 0, 0);
    for (Path game : games) {
      Runner.Timing timing =
          runner.once(
              Runner.sepaut("solve --max-states 2^30 -k " + kind).on(game).within(KIND_SECONDS));
      long lifts =
          LIFTS
              .matcher(timing.errors())
              .results()
              .mapToLong(match -> Long.parseLong(match.group(1)))
              .sum();
      totals =
          new Totals(
              totals.seconds() + timing.seconds(),
              totals.lifts() + lifts,
              totals.unfinished() + (timing.finished() ? 0 : 1));
    }
    return totals;
  }

  private static void againstOink(Runner runner, Path game)
      throws IOException, InterruptedException {
    Report.ratios();
    double seconds = runner.seconds(Runner.sepaut("solve").on(game));
    if (!Runner.isInstalled("oink")) {
      Report.skipped("`solve " + LARGEST + "`", "oink");
      return;
    }
    for (String solver : List.of("--qpt", "--sspm")) {
      Runner.Timing oink =
          runner.once(Runner.command("oink", "--no", solver).on(game).within(OINK_SECONDS));
      Report.faster(
          "`solve " + LARGEST + "`",
          seconds,
          "`oink --no " + solver + "`" + (oink.finished() ? "" : ", stopped unfinished"),
          oink.seconds(),
          4);
    }
    double tangles = runner.seconds(Runner.command("oink", "--no", "--tl").on(game));
    Report.row(
        "`solve " + LARGEST + "`",
        seconds,
        "`oink --no --tl`",
        tangles,
        Report.number(seconds / tangles) + " times slower",
        "");
  }
}
