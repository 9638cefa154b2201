package org.sepaut.cli;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SmallestCommandTest {
  @TempDir Path folder;

  /** The rows that take seconds are in the benchmarks. */
  @ParameterizedTest
  @CsvFileSource(files = "../testdata/smallest.csv", numLinesToSkip = 1)
  void equalsTheReference(
      int lowest, int colours, String even, String vertices, String caps, String weak, int states) {
    assumeTrue(
        weak.equals("yes") ? states != 7 : states < 20 || (even != null && states > 22),
        "in the benchmarks");
    Call.of(
            "smallest --json --lowest-colour "
                + lowest
                + " -c "
                + colours
                + (even == null ? "" : " -e " + even)
                + (vertices == null ? "" : " -n " + vertices)
                + (caps == null ? "" : " --at-most " + caps.replace(' ', ','))
                + (weak.equals("yes") ? " --weak" : ""))
        .expect(0)
        .prints(
            "{\"states\":"
                + states
                + ",\"atLeast\":"
                + states
                + ",\"optimal\":true,\"weak\":"
                + weak.equals("yes"));
  }

  /** From experiments/weak-sep in the repository nano44/parity_games_challange. */
  @ParameterizedTest
  @CsvSource({"2,4,3,3", "2,6,3,4", "2,8,4,5", "3,4,5,5", "3,6,,7", "4,4,7,7", "4,6,,10"})
  void equalsThePublicTable(int vertices, int colours, Integer weak, int strong) {
    String call = "smallest --safety --accepts even -n " + vertices + " -c " + colours;
    Call.of(call).expect(0).prints("smallest:  " + strong + " states");
    if (weak != null) {
      Call.of(call + " --weak").expect(0).prints("smallest:  " + weak + " states");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-c 6 -n 4",
        "-c 4 -e 3",
        "-c 4 --at-most 2:2,4:2",
        "-c 5 --lowest-colour 2 -n 3 --weak",
        "-c 2 -e 0"
      })
  void anotherSolverConfirmsTheFormula(String options) throws Exception {
    Call.needs(folder, "command -v cadical");
    Call.of("smallest --cnf %s " + options, folder.resolve("none.cnf")).expect(0);
    Call.shell(folder, "cadical -q none.cnf").expect(20).prints("UNSATISFIABLE");
  }

  @Test
  void whatItWritesSeparatesInItsConvention() {
    String games = " -c 4 --lowest-colour 0 --parity min -n 4 --at-most 1:1 --accepts odd";
    Call.of("smallest --format nwk" + games).into("prove -" + games).expect(0);
    Call.of("smallest -c 6 -n 2 --safety --accepts even --weak -o -")
        .into("prove -")
        .expect(0)
        .prints("3 states", "weak:");
  }

  @Test
  void withoutAnAnswerItGivesTheBoundsAndTheBestKnown() {
    Call.of("smallest -c 6 -e 4 --time-limit 0 -o %s", folder.resolve("a.nwk"))
        .expect(3)
        .prints("18 to 20 states", "--time-limit");
    Call.of("prove %s -e 4", folder.resolve("a.nwk")).expect(0).prints("20 states");
    Call.of("smallest -c 100 -e 10^6 --json")
        .expect(3)
        .prints("\"optimal\":false", "\"checked\":false");
    Call.of("smallest -c 4 -e 3 --weak").expect(2).says("-n/--vertices");
  }
}
