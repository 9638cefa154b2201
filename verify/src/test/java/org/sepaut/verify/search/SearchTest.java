package org.sepaut.verify.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.sepaut.construct.Automaton;
import org.sepaut.verify.Counterexample;
import org.sepaut.verify.Samples;
import org.sepaut.verify.Search;
import org.sepaut.verify.Search.Method;
import org.sepaut.verify.Search.Result;
import org.sepaut.verify.Shard;
import org.sepaut.verify.Verdict;

class SearchTest {
  private static Result search(Automaton automaton, int even, Method method, int vertices) {
    return new Search(automaton, even, method, Samples.EXECUTION).run(vertices, Shard.WHOLE);
  }

  @ParameterizedTest
  @CsvFileSource(files = "../testdata/game-totals.csv", numLinesToSkip = 1)
  void totalsEqualTheReference(int vertices, int c, int e, BigInteger games, BigInteger evenWins) {
    Result result = search(Samples.automaton(c, e), e, Method.GAMES, vertices);
    assertEquals(
        List.of(Verdict.SEPARATES, games, evenWins),
        List.of(result.verdict(), result.games(), result.evenWins()));
  }

  @ParameterizedTest
  @EnumSource(names = {"GAMES", "STRATEGIES"})
  void shardsAddUpToTheWhole(Method method) {
    Search search = new Search(Samples.automaton(4, 2), 2, method, Samples.EXECUTION);
    int vertices = method == Method.GAMES ? 3 : 8;
    Result whole = search.run(vertices, Shard.WHOLE);
    List<Result> parts =
        IntStream.rangeClosed(1, 7)
            .mapToObj(index -> search.run(vertices, new Shard(index, 7)))
            .toList();
    assertEquals(whole.cases(), search.estimate(vertices).cases().longValueExact());
    assertEquals(whole.cases(), parts.stream().mapToLong(Result::cases).sum());
    assertEquals(
        whole.games().longValue(),
        parts.stream().mapToLong(part -> part.games().longValue()).sum());
    assertEquals(
        whole.evenWins().longValue(),
        parts.stream().mapToLong(part -> part.evenWins().longValue()).sum());
    assertTrue(parts.stream().allMatch(part -> part.cases() > whole.cases() / 8));
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void aFailureIsTheSameOnAnyThreadsAndIsInSomeShard(Method method) {
    Automaton tooSmall = Samples.automaton(5, 1);
    Set<List<Object>> results = new HashSet<>();
    for (int threads : new int[] {1, 2, 5, 16}) {
      Result result =
          new Search(tooSmall, 2, method, Samples.EXECUTION.withThreads(threads))
              .run(5, Shard.WHOLE);
      Counterexample example = result.counterexample().orElseThrow();
      results.add(
          List.of(
              result.cases(),
              result.games(),
              example.prefix(),
              example.cycle(),
              Arrays.toString(example.run(tooSmall))));
    }
    assertEquals(1, results.size());
    Search search = new Search(tooSmall, 2, method, Samples.EXECUTION);
    assertTrue(
        IntStream.rangeClosed(1, 3)
            .anyMatch(index -> search.run(3, new Shard(index, 3)).verdict() == Verdict.FAILS));
  }
}
