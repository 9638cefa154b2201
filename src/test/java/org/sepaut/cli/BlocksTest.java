package org.sepaut.cli;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** The search by blocks, and who gets it. */
class BlocksTest {
  @Test
  void withoutABoundOnAllVerticesItCoversTheClassAsGiven() {
    Call.of("verify -c 6 -e 9 --method blocks --json")
        .expect(0)
        .isQuiet()
        .prints("\"even\":9,\"vertices\":null", "\"method\":\"blocks\"");
    Call.of("build -c 6 -e 9")
        .into("verify - -e 10 --method blocks")
        .expect(1)
        .prints("any number of vertices, at most 10 of them even");
  }

  @Test
  void itWorksInAnyConvention() {
    Call built =
        Call.of("build -k slim -c 5 --lowest-colour 0 --parity min --safety --accepts even -n 12");
    built.into("verify - --method blocks").expect(0).prints("at most 12 vertices");
    built.into("verify - --method blocks -n 40").expect(1).prints("min-parity game of 13 vertices");
  }

  @Test
  void itReplacesOnlyADefaultSearchThatWouldNotFinish() {
    Call.of("verify -c 6 -e 15 -n 17")
        .expect(0)
        .says("so searching by blocks")
        .prints("effects of blocks");
    Call.of("verify -c 3 -e 70 -n 100").expect(0).says("so searching by blocks");
    Call.of("verify -c 4 -e 3 -n 6").expect(0).isQuiet().prints("strategy graphs");
    Call.of("build -c 6 -e 1")
        .into("verify - -e 15 -n 17 --json")
        .expect(1)
        .prints("\"method\":\"strategies\"");
    Call.of("build -c 6 -e 1")
        .into("verify - -e 15 -n 17 --shard 1/1")
        .expect(1)
        .says("will take roughly", "--method blocks");
    Call.of("verify -c 4 -e 3 --method blocks --shard 1/2").expect(2).says("--shard");
  }

  @ParameterizedTest
  @CsvFileSource(files = "../testdata/pruned-trees.csv", numLinesToSkip = 1)
  void aPrunedTreeIsDecidedUpToWhereItFails(int colours, int fails, String tree) {
    Call.withInput(tree, "prove - --json -c " + colours + " -n " + (fails - 1)).expect(0);
    Call.withInput(tree, "prove - --json -c " + colours + " -n " + fails).expect(1);
    Call.withInput(tree, "verify - --method blocks -c " + colours + " -n 30")
        .expect(1)
        .prints("a game of " + fails + " vertices");
  }

  @Test
  void aWeakSeparatorIsDecided() {
    Call.of("prove ../testdata/cases/weak.csv")
        .expect(0)
        .prints(
            "even vertices: separates up to 1, fails at 2",
            "basis:     an exhaustive search",
            "strength:  weak");
    Call.of("prove ../testdata/cases/weak.csv --json")
        .prints(
            "\"basis\":\"search\",\"bases\":{\"even\":\"search\",\"vertices\":\"search\"},\"strong\":false");
  }
}
