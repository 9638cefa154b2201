package org.sepaut.verify.smallest;

import java.io.IOException;
import java.io.Writer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.TimeoutException;

/** Clauses over the variables from 1 on, which a solver gets as they come. */
public final class Formula {
  /** The time is up. */
  static final class Timeout extends Exception {
    private static final long serialVersionUID = 1;
  }

  /**
   * Not {@code newBest17}, which looks faster but has called satisfiable formulas of ours
   * unsatisfiable.
   */
  private final ISolver solver = SolverFactory.newDefault();

  private final List<int[]> clauses = new ArrayList<>();
  private int variables;
  private boolean isContradictory;

  int variable() {
    return ++variables;
  }

  int[] variables(int count) {
    return IntStream.range(0, count).map(index -> variable()).toArray();
  }

  void add(int... literals) {
    clauses.add(literals);
    try {
      solver.newVar(variables);
      if (!isContradictory) {
        solver.addClause(new VecInt(literals.clone()));
      }
    } catch (ContradictionException e) {
      isContradictory = true;
    }
  }

  void implies(int premise, int conclusion) {
    add(-premise, conclusion);
  }

  void implies(int premise, int another, int conclusion) {
    add(-premise, -another, conclusion);
  }

  boolean isSatisfiable(Duration limit) throws Timeout {
    if (limit.isNegative()) {
      throw new Timeout();
    }
    try {
      solver.setTimeoutMs(
          limit.toSeconds() > Integer.MAX_VALUE ? 1000L * Integer.MAX_VALUE : limit.toMillis() + 1);
      return !isContradictory && solver.isSatisfiable();
    } catch (TimeoutException e) {
      throw new Timeout();
    }
  }

  /** Returns a variable's value in the solution that was last found. */
  boolean isTrue(int variable) {
    return solver.model(variable);
  }

  /** Writes DIMACS, after some lines of comment. */
  public void write(List<String> comment, Writer out) throws IOException {
    for (String line : comment) {
      out.write("c " + line + "\n");
    }
    out.write("p cnf " + variables + " " + clauses.size() + "\n");
    for (int[] clause : clauses) {
      for (int literal : clause) {
        out.write(literal + " ");
      }
      out.write("0\n");
    }
  }
}
