package org.sepaut.verify.confirm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sepaut.verify.Samples;

class RefutationTest {
  /**
   * All eight clauses over three variables. No unit follows from them, so a proof needs its lemmas.
   */
  private static final List<int[]> CUBE =
      IntStream.range(0, 8)
          .mapToObj(
              signs ->
                  IntStream.range(0, 3)
                      .map(bit -> (signs >> bit & 1) == 0 ? bit + 1 : -bit - 1)
                      .toArray())
          .toList();

  private static final List<int[]> PROOF = List.of(new int[] {1, 2}, new int[] {1}, new int[] {2});

  private static boolean passes(
      int variables, List<int[]> clauses, List<int[]> lemmas, int deletedBefore) {
    Refutation proof =
        new Refutation(
            variables,
            clauses,
            lemmas,
            new IntArrayList(Collections.nCopies(lemmas.size(), deletedBefore)));
    assertEquals(proof.fault(Samples.EXECUTION.withThreads(1)), proof.fault(Samples.EXECUTION));
    return proof.fault(Samples.EXECUTION).isEmpty();
  }

  private static boolean passes(List<int[]> clauses, List<int[]> lemmas) {
    return passes(3, clauses, lemmas, Integer.MAX_VALUE);
  }

  private static List<int[]> replacing(List<int[]> clauses, int index, int[]... others) {
    List<int[]> changed = new ArrayList<>(clauses);
    changed.remove(index);
    changed.addAll(index, List.of(others));
    return changed;
  }

  @Test
  void aNeededClauseMayBeNeitherLeftOutNorChangedNorDeleted() {
    assertTrue(passes(CUBE, PROOF));
    IntStream.range(0, PROOF.size())
        .forEach(lemma -> assertFalse(passes(CUBE, replacing(PROOF, lemma))));
    IntStream.range(0, CUBE.size())
        .forEach(clause -> assertFalse(passes(replacing(CUBE, clause), PROOF)));
    assertFalse(passes(CUBE, replacing(PROOF, 0, new int[] {-1, 2})));
    assertFalse(passes(CUBE, replacing(PROOF, 1, new int[] {3})));
    assertFalse(passes(3, CUBE, PROOF, 1));
  }

  /** Unit propagation by its definition. */
  private static boolean follows(List<int[]> clauses, int[] lemma) {
    Set<Integer> falsified = new HashSet<>(Arrays.stream(lemma).boxed().toList());
    for (int known = -1; known < falsified.size(); ) {
      known = falsified.size();
      for (int[] clause : clauses) {
        int[] open =
            Arrays.stream(clause)
                .distinct()
                .filter(literal -> !falsified.contains(literal))
                .toArray();
        if (open.length == 0) {
          return true;
        }
        if (open.length == 1) {
          falsified.add(-open[0]);
        }
      }
    }
    return falsified.stream().anyMatch(literal -> falsified.contains(-literal));
  }

  private static int[] clause(Random random, int length) {
    return random
        .ints(length, 1, 7)
        .map(variable -> random.nextBoolean() ? variable : -variable)
        .toArray();
  }

  @Test
  void itAgreesWithTheDefinitionAndNeverRefutesASatisfiableFormula() {
    Random random = new Random(32);
    int refuted = 0;
    for (int round = 0; round < 1500; round++) {
      List<int[]> clauses =
          Stream.generate(() -> clause(random, 3)).limit(15 + random.nextInt(20)).toList();
      List<int[]> known = new ArrayList<>(clauses);
      boolean isRight = true;
      for (int tries = 0; tries < 40; tries++) {
        int[] lemma = clause(random, 1 + random.nextInt(3));
        boolean holds = follows(known, lemma);
        if (holds || random.nextInt(30) == 0) {
          known.add(lemma);
          isRight &= holds;
        }
      }
      boolean passes =
          passes(6, clauses, known.subList(clauses.size(), known.size()), Integer.MAX_VALUE);
      assertEquals(isRight && follows(known, new int[0]), passes);
      assertFalse(
          passes
              && IntStream.range(0, 64)
                  .anyMatch(
                      model ->
                          clauses.stream()
                              .allMatch(
                                  clause ->
                                      Arrays.stream(clause)
                                          .anyMatch(
                                              literal ->
                                                  (model >> Math.abs(literal) - 1 & 1)
                                                      == (literal > 0 ? 1 : 0)))));
      refuted += passes ? 1 : 0;
    }
    assertTrue(refuted > 100 && refuted < 1400);
  }
}
