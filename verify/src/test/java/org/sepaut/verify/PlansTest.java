package org.sepaut.verify;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sepaut.verify.Samples.EXECUTION;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.sepaut.construct.Automaton;
import org.sepaut.construct.Colours;
import org.sepaut.construct.Construction;
import org.sepaut.construct.Convention;
import org.sepaut.construct.Execution;
import org.sepaut.construct.GameClass;
import org.sepaut.construct.Kind;
import org.sepaut.construct.LimitException;
import org.sepaut.construct.Side;
import org.sepaut.construct.TransitionTable;
import org.sepaut.construct.Update;
import org.sepaut.verify.game.Bounds;
import org.sepaut.verify.plan.Budget;
import org.sepaut.verify.plan.Findings;
import org.sepaut.verify.plan.Plans;
import org.sepaut.verify.plan.Steps;

/** The plans, under budgets so small that tiny automata reach each step and run out in it. */
class PlansTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 3000);
  private static final long NONE = Long.MAX_VALUE;
  private static final Execution ONE_THREAD = EXECUTION.withThreads(1);

  /** Returns the size of a smallest counterexample by strategies, which no plan is part of. */
  private static long smallestFault(Automaton automaton, int upTo) {
    return new Search(
            automaton, automaton.convention().games(), Search.Method.STRATEGIES, ONE_THREAD)
        .run(upTo, Shard.WHOLE)
        .counterexample()
        .map(example -> (long) example.game().size())
        .orElse(NONE);
  }

  private static TransitionTable upTo(TransitionTable automaton, long vertices) {
    Convention own = automaton.convention();
    return automaton.describedAs("mutant", own.withGames(own.games().withVertices(vertices)));
  }

  private static ToDoubleFunction<Budget> tinyBudgets(Random random) {
    Map<Budget, Double> seconds = new EnumMap<>(Budget.class);
    for (Budget budget : Budget.values()) {
      seconds.put(budget, random.nextInt(3) == 0 ? 0 : Math.pow(10, -3 - random.nextInt(4)));
    }
    return seconds::get;
  }

  private static SearchAnswer verify(
      Automaton automaton, ToDoubleFunction<Budget> seconds, Execution means, List<String> told) {
    OptionalLong size = automaton.convention().games().vertices();
    return new Verification(
            new SearchRequest(
                automaton, Optional.empty(), size, Optional.empty(), means, told::add),
            new Steps(automaton, seconds, means))
        .run();
  }

  /** Holds each claim of an answer against the proof and against a search of the small games. */
  private static void assertIsTrue(SearchAnswer answer, Automaton automaton, String round) {
    if (answer.wholeClass()) {
      assertEquals(Proof.attempt(automaton).verdict(), answer.verdict(), round);
    }
    if (answer.verdict() == Verdict.FAILS) {
      int size = answer.counterexample().orElseThrow().game().size();
      if (answer.smallest()) {
        assertTrue(smallestFault(automaton, Math.min(size, 7)) >= size, round);
      }
      assertEquals(
          automaton.convention().games().vertices().isPresent() && !answer.smallest(),
          answer.shortfall().isPresent(),
          round);
      return;
    }
    long claimed = answer.games().mostVertices().orElse(NONE);
    assertEquals(NONE, smallestFault(automaton, (int) Math.max(1, Math.min(claimed, 5))), round);
    assertEquals(
        Verdict.SEPARATES, Proof.attempt(automaton, answer.games(), ONE_THREAD).verdict(), round);
    assertEquals(answer.proved(), answer.searched().orElse(NONE) < claimed, round);
    assertEquals(answer.wholeClass(), answer.shortfall().isEmpty(), round);
  }

  private static String sort(SearchAnswer answer) {
    if (answer.verdict() == Verdict.FAILS) {
      return "fails after " + answer.method() + (answer.smallest() ? ", smallest" : "");
    }
    return (answer.wholeClass() ? "whole" : "part")
        + " by "
        + answer.method()
        + (answer.proved() ? " and proof" : "");
  }

  @Test
  void underAnyBudgetsEachClaimIsTrueAndEachEndingIsReached() {
    Random random = new Random(1);
    Set<String> endings = new TreeSet<>();
    List<String> warnings = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      TransitionTable automaton = Samples.mutantInAnyConvention(random);
      if (round % 4 == 0) {
        automaton = upTo(automaton, 100);
      }
      SearchAnswer answer = verify(automaton, tinyBudgets(random), ONE_THREAD, warnings);
      assertIsTrue(answer, automaton, "round " + round);
      endings.add(sort(answer));
      answer.shortfall().ifPresent(warnings::add);
    }
    for (String method : List.of("strategies", "blocks")) {
      for (String ending :
          List.of(
              "fails after %s",
              "fails after %s, smallest", "whole by %s", "whole by %s and proof", "part by %s")) {
        assertTrue(endings.contains(ending.formatted(method)), ending + " in " + endings);
      }
    }
    for (String cause :
        List.of(
            "a proof would take more than a minute",
            "no certificate, and the search by blocks passed its budget",
            "The search for a smaller one may take",
            "may not be a smallest one")) {
      assertTrue(warnings.stream().anyMatch(text -> text.contains(cause)), cause);
    }
  }

  @Test
  void withTheRealBudgetsSmallAutomataGetTheWholeAnswer() {
    Random random = new Random(2);
    for (int round = 0; round < ROUNDS / 4; round++) {
      TransitionTable automaton = Samples.mutantInAnyConvention(random);
      List<String> told = new ArrayList<>();
      SearchAnswer answer = verify(automaton, budget -> budget.seconds, ONE_THREAD, told);
      assertIsTrue(answer, automaton, "round " + round);
      assertTrue(answer.wholeClass() && answer.shortfall().isEmpty() && told.isEmpty());
      assertEquals(answer.verdict() == Verdict.FAILS, answer.smallest(), "round " + round);
    }
  }

  @Test
  void theLastSearchKeepsThePromiseOfASmallestCounterexample() {
    Random random = new Random(3);
    for (int round = 0; round < ROUNDS / 4; round++) {
      Automaton automaton = upTo(Samples.mutantInAnyConvention(random), 6);
      ToDoubleFunction<Budget> tiny = tinyBudgets(random);
      SearchAnswer answer =
          verify(
              automaton,
              budget ->
                  budget.seconds >= Budget.A_DAY.seconds
                      ? budget.seconds
                      : tiny.applyAsDouble(budget),
              ONE_THREAD,
              new ArrayList<>());
      assertTrue(answer.wholeClass(), "round " + round);
      assertEquals(
          smallestFault(automaton, 6),
          answer.counterexample().map(example -> (long) example.game().size()).orElse(NONE),
          "round " + round);
    }
  }

  @Test
  void aLastSearchByBlocksIsAnnouncedOnce() {
    Automaton automaton =
        Samples.automaton(4, 3)
            .describedAs(
                "three",
                Convention.ofPaper(4, 3)
                    .withGames(GameClass.over(1, 4).with(Side.EVEN, 3).withVertices(100)));
    List<String> told = new ArrayList<>();
    SearchAnswer answer =
        verify(
            automaton, budget -> budget == Budget.UNLIMITED ? budget.seconds : 0, ONE_THREAD, told);
    assertEquals("whole by blocks", sort(answer));
    assertEquals(1, told.size());
    assertTrue(told.get(0).contains("searched by blocks"), told.get(0));
  }

  @Test
  void certificatesThatRunOutLeaveTheSearchedGames() {
    TransitionTable automaton = Samples.automaton(Kind.TREE, Update.BASIC, Colours.upTo(10), 100);
    double forPasses = automaton.transitions() * 140 / 1.4e9;
    SearchAnswer answer =
        verify(
            automaton,
            budget -> budget == Budget.CERTIFICATES ? forPasses : 0,
            ONE_THREAD,
            List.of());
    assertEquals("part by strategies", sort(answer));
    assertEquals(OptionalLong.of(1), answer.games().vertices());
    String shortfall = answer.shortfall().orElseThrow();
    assertTrue(shortfall.contains("chains passed its budget"), shortfall);
  }

  /** The memory runs out wherever a step reports its progress, from some report on. */
  @Test
  void runningOutOfMemoryNeverCostsWhatIsKnown() {
    Random random = new Random(4);
    int partial = 0;
    for (int round = 0; round < ROUNDS / 10; round++) {
      TransitionTable automaton = Samples.mutantInAnyConvention(random);
      long seed = random.nextLong();
      boolean hadAnswer = false;
      boolean hadFailed = false;
      for (int reports = 1; reports < 200; reports *= 2) {
        AtomicInteger left = new AtomicInteger(reports);
        Execution means =
            ONE_THREAD.withProgress(
                (task, done, total) -> {
                  if (left.decrementAndGet() < 0) {
                    throw new OutOfMemoryError();
                  }
                });
        try {
          SearchAnswer answer =
              verify(automaton, tinyBudgets(new Random(seed)), means, new ArrayList<>());
          assertIsTrue(answer, automaton, "round " + round);
          assertTrue(!hadFailed || answer.verdict() == Verdict.FAILS, "round " + round);
          hadAnswer = true;
          hadFailed = answer.verdict() == Verdict.FAILS;
          partial +=
              answer.shortfall().filter(text -> text.contains("outgrew")).isPresent() ? 1 : 0;
        } catch (LimitException e) {
          assertFalse(hadAnswer, "round " + round);
        }
      }
    }
    assertTrue(partial > 0);
  }

  @Test
  void aProofUnderTinyBudgetsIsRightOrUndecided() {
    Random random = new Random(5);
    Set<String> endings = new TreeSet<>();
    for (int round = 0; round < ROUNDS; round++) {
      TransitionTable automaton = Samples.mutantInAnyConvention(random);
      ToDoubleFunction<Budget> tiny = tinyBudgets(random);
      Steps steps =
          new Steps(
              automaton,
              budget -> budget == Budget.UNLIMITED ? budget.seconds : tiny.applyAsDouble(budget),
              ONE_THREAD);
      Findings found =
          new Plans(steps).prove().take(Findings.nothingOn(Bounds.of(automaton.convention())));
      assertTrue(smallestFault(automaton, 5) > Math.min(5, found.covered()), "round " + round);
      if (found.verdict() != Verdict.UNDECIDED) {
        assertEquals(
            Search.of(automaton).by(Search.Method.BLOCKS).run().verdict(), found.verdict());
      }
      endings.add(
          found.verdict() == Verdict.SEPARATES
              ? found.basis().toString()
              : found.verdict().toString());
    }
    assertTrue(
        endings.containsAll(Set.of("certificate", "first-half", "search", "fails", "undecided")),
        "" + endings);
  }

  @Test
  void aClassWithoutABoundOnEvenVerticesIsDecidedWithoutASearch() {
    TransitionTable table = Samples.automaton(4, 20);
    for (long odd : new long[] {0, 1}) {
      Convention convention =
          new Convention(GameClass.over(1, 4).with(Side.ODD, odd), Side.EVEN, false);
      SearchAnswer answer =
          verify(table.describedAs("twenty", convention), budget -> 0, ONE_THREAD, List.of());
      assertTrue(answer.wholeClass());
      assertEquals(
          Optional.of(22).filter(size -> odd > 0),
          answer.counterexample().map(example -> example.game().size()));
    }
  }

  @Test
  void onlyRunSearches() {
    AtomicInteger reports = new AtomicInteger();
    Execution counting = EXECUTION.withProgress((task, done, total) -> reports.incrementAndGet());
    SearchRequest request =
        Search.of(Construction.of(Kind.COLOUR, 4, 3).build()).with(counting).upTo(6);
    assertEquals(0, reports.get());
    assertEquals(OptionalLong.of(6), request.run().searched());
    assertTrue(reports.get() > 0);
  }
}
