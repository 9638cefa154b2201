package org.sepaut.verify.blocks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sepaut.verify.Samples.EXECUTION;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sepaut.construct.Colours;
import org.sepaut.construct.Construction;
import org.sepaut.construct.Convention;
import org.sepaut.construct.GameClass;
import org.sepaut.construct.Kind;
import org.sepaut.construct.Parity;
import org.sepaut.construct.Side;
import org.sepaut.construct.TransitionTable;
import org.sepaut.construct.Update;
import org.sepaut.verify.Player;
import org.sepaut.verify.Proof;
import org.sepaut.verify.Samples;
import org.sepaut.verify.Search;
import org.sepaut.verify.SearchPlan;
import org.sepaut.verify.Shard;
import org.sepaut.verify.Verdict;
import org.sepaut.verify.blocks.BlockSearch.Coverage;
import org.sepaut.verify.game.Bounds;

class MergedEffectsTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 2000);

  /** Returns a kind in a random convention and class, with up to two transitions led elsewhere. */
  private static TransitionTable mutant(Random random) {
    int lowest = random.nextInt(2);
    int highest = 2 + random.nextInt(4);
    Side accepts = Side.values()[random.nextInt(2)];
    boolean safety = random.nextBoolean();
    GameClass games =
        GameClass.over(lowest, highest).withParity(Parity.values()[random.nextInt(2)]);
    Side target = new Convention(games, accepts, safety).target();
    games = games.with(target, 1 + random.nextInt(5));
    Construction kind =
        Construction.of(
            Kind.values()[random.nextInt(Kind.values().length)],
            Update.values()[random.nextInt(2)],
            new Convention(games, accepts, safety));
    TransitionTable table = TransitionTable.copyOf(kind.build(), EXECUTION);
    for (int changes = random.nextInt(3); changes > 0; changes--) {
      table =
          Samples.redirected(
              table,
              random.nextInt(table.won()),
              table.colours().lowest() + random.nextInt(table.colours().count()),
              random.nextInt(table.size()));
    }
    games = random.nextInt(4) == 0 ? games.withVertices(1 + random.nextInt(7)) : games;
    games = random.nextInt(5) == 0 ? games.with(target.opponent(), random.nextInt(4)) : games;
    Map<Integer, Long> caps = new TreeMap<>();
    while (random.nextInt(4) == 0) {
      caps.put(lowest + random.nextInt(highest - lowest + 1), (long) random.nextInt(3));
    }
    return table.describedAs("mutant", new Convention(games.withAtMost(caps), accepts, safety));
  }

  private static Coverage search(
      TransitionTable automaton, Bounds bounds, Set<Player> winners, EffectPrecision precision) {
    return new BlockSearch(automaton, EXECUTION).run(bounds, winners, precision, Long.MAX_VALUE);
  }

  @Test
  void mergingNeverPassesWhatTheExactSearchFails() {
    Random random = new Random(1);
    int[] faults = new int[2];
    int passed = 0;
    for (int round = 0; round < ROUNDS; round++) {
      TransitionTable automaton = mutant(random);
      Bounds bounds = Bounds.of(automaton.convention());
      for (Player winner : Player.values()) {
        Coverage merged = search(automaton, bounds, EnumSet.of(winner), EffectPrecision.MERGED);
        Optional<WrongRow> smallest =
            search(automaton, bounds, EnumSet.of(winner), EffectPrecision.EXACT)
                .counterexample()
                .map(game -> bounds.upTo(game.game().size()))
                .flatMap(
                    upTo ->
                        search(automaton, upTo, EnumSet.of(winner), EffectPrecision.EXACT).wrong());
        assertTrue(
            smallest.stream().allMatch(row -> row.play().game().size() > merged.covered()),
            "round " + round);
        faults[winner.ordinal()] += smallest.isPresent() ? 1 : 0;
        passed += merged.separates() ? 1 : 0;
      }
    }
    assertTrue(Math.min(faults[0], faults[1]) > ROUNDS / 20 && passed > ROUNDS);
  }

  @Test
  void thePlainSearchAgreesWithTheProofAndWithStrategies() {
    Random random = new Random(2);
    Set<Verdict> verdicts = EnumSet.noneOf(Verdict.class);
    for (int round = 0; round < ROUNDS / 2; round++) {
      TransitionTable automaton = mutant(random);
      GameClass games = automaton.convention().games();
      SearchPlan plan =
          new SearchPlan(
              automaton, Optional.empty(), OptionalLong.empty(), Optional.empty(), EXECUTION);
      Verdict verdict = plan.run().verdict();
      assertTrue(plan.coversWholeClass(), "round " + round);
      assertEquals(Proof.attempt(automaton, games, EXECUTION).verdict(), verdict, "round " + round);
      assertEquals(
          new Search(automaton, games, Search.Method.STRATEGIES, EXECUTION)
              .run(4, Shard.WHOLE)
              .counterexample()
              .map(example -> example.game().size()),
          plan.run().counterexample().map(example -> example.game().size()).filter(n -> n <= 4),
          "round " + round);
      verdicts.add(verdict);
    }
    assertEquals(Set.of(Verdict.SEPARATES, Verdict.FAILS), verdicts);
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void mergingSettlesEachKindAlikeOnAnyNumberOfThreads(Kind kind) {
    TransitionTable automaton = Samples.automaton(kind, Update.BASIC, Colours.upTo(7), 20);
    Bounds bounds = Bounds.onEven(automaton.colours(), 20);
    List<Coverage> found = new ArrayList<>();
    for (int threads : new int[] {1, 4}) {
      BlockSearch search = new BlockSearch(automaton, EXECUTION.withThreads(threads));
      for (long steps : new long[] {Long.MAX_VALUE, 200_000}) {
        found.add(search.run(bounds, EnumSet.allOf(Player.class), EffectPrecision.MERGED, steps));
      }
    }
    assertTrue(found.get(0).separates());
    assertFalse(found.get(1).separates());
    assertEquals(found.subList(0, 2), found.subList(2, 4));
  }
}
