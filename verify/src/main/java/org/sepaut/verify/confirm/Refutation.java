package org.sepaut.verify.confirm;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.sepaut.construct.Execution;

/**
 * A claimed proof that some clauses cannot all be satisfied, and its check. It knows nothing of the
 * solver that made the claim. Literals are as in DIMACS.
 *
 * <p>Each lemma must follow from the clauses and the earlier lemmas by reverse unit propagation
 * (RUP): with all of its literals false, {@link UnitPropagation} must reach a conflict. After the
 * last lemma, the same must hold of the empty clause.
 *
 * @param deletedBefore by lemma, the first later one that was derived without it. This only saves
 *     time, and a wrong number can only make the check fail.
 */
public record Refutation(
    int variables, List<int[]> clauses, List<int[]> lemmas, IntList deletedBefore) {
  /** Returns the first step that does not follow, in words, or nothing if the proof is right. */
  public Optional<String> fault(Execution execution) {
    int parts = Math.min(execution.threads(), Runtime.getRuntime().availableProcessors());
    int[] firstWrong = new int[parts];
    execution.forEachPart(
        "checking the refutation",
        parts,
        () ->
            part -> {
              firstWrong[(int) part] = firstWrongStep((int) part, parts);
              return true;
            });
    int step = Arrays.stream(firstWrong).min().orElseThrow();
    return step > lemmas.size()
        ? Optional.empty()
        : Optional.of(
            step == lemmas.size()
                ? "the learnt clauses end in no contradiction"
                : "learnt clause " + (step + 1) + " does not follow by unit propagation");
  }

  /**
   * Checks every {@code parts}-th step, and takes the others as given, since other threads check
   * them.
   */
  private int firstWrongStep(int part, int parts) {
    UnitPropagation known = new UnitPropagation(variables);
    clauses.forEach(clause -> known.add(clause, Integer.MAX_VALUE));
    for (int step = 0; step < lemmas.size(); step++) {
      if (step % parts == part && !known.implies(lemmas.get(step), step)) {
        return step;
      }
      known.add(lemmas.get(step), deletedBefore.getInt(step));
    }
    return known.implies(new int[0], lemmas.size()) ? Integer.MAX_VALUE : lemmas.size();
  }
}
