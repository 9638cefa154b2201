package org.sepaut.cli;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A game and the definitions around it, written plainly and directly in any convention. */
record PlainGame(
    List<Integer> colours, List<Boolean> ownedByEven, List<List<Integer>> successors, boolean min) {
  static PlainGame random(Random random, int size, int lowest, int highest, boolean min) {
    return new PlainGame(
        random.ints(size, lowest, highest + 1).boxed().toList(),
        Stream.generate(random::nextBoolean).limit(size).toList(),
        Stream.generate(() -> random.ints(1 + random.nextInt(2), 0, size).boxed().toList())
            .limit(size)
            .toList(),
        min);
  }

  /** Even wins the vertices 10 and 20. */
  static final String THREE_VERTICES = "parity 30;\n30 3 1 30,10;\n10 0 0 30,20;\n20 8 1 20;\n";

  /** Reads what {@link #toString} or sepaut writes. */
  static PlainGame parse(String text, boolean min) {
    List<String[]> lines = text.lines().skip(1).map(line -> line.split("[ ;]")).toList();
    return new PlainGame(
        lines.stream().map(line -> Integer.valueOf(line[1])).toList(),
        lines.stream().map(line -> line[2].equals("0")).toList(),
        lines.stream()
            .map(line -> Stream.of(line[3].split(",")).map(Integer::valueOf).toList())
            .toList(),
        min);
  }

  int size() {
    return colours.size();
  }

  long count(int parity) {
    return colours.stream().filter(colour -> colour % 2 == parity).count();
  }

  /**
   * Returns by vertex whether Even wins: he has a positional strategy against which no play ends in
   * an odd cycle.
   */
  List<Boolean> evenWins() {
    Set<Integer> won = new HashSet<>();
    for (int choices = 0; choices < 1 << size(); choices++) {
      int strategy = choices;
      IntFunction<List<Integer>> moves =
          v ->
              ownedByEven.get(v)
                  ? List.of(successors.get(v).get((strategy >> v & 1) % successors.get(v).size()))
                  : successors.get(v);
      Set<Integer> odd =
          IntStream.range(0, size())
              .filter(
                  v ->
                      colours.get(v) % 2 == 1
                          && after(
                                  v,
                                  moves,
                                  w ->
                                      min
                                          ? colours.get(w) >= colours.get(v)
                                          : colours.get(w) <= colours.get(v))
                              .contains(v))
              .boxed()
              .collect(Collectors.toSet());
      IntStream.range(0, size())
          .filter(v -> Collections.disjoint(after(v, moves, w -> true), odd))
          .forEach(won::add);
    }
    return IntStream.range(0, size()).mapToObj(won::contains).toList();
  }

  private static Set<Integer> after(
      int start, IntFunction<List<Integer>> moves, IntPredicate allowed) {
    Set<Integer> seen = new HashSet<>();
    for (Deque<Integer> open = new ArrayDeque<>(List.of(start)); !open.isEmpty(); ) {
      moves.apply(open.pop()).stream()
          .filter(next -> allowed.test(next) && seen.add(next))
          .forEach(open::push);
    }
    return seen;
  }

  /**
   * Returns by vertex whether Even wins the product, in which one player wants the file to accept.
   */
  List<Boolean> evenWinsProduct(PlainFile file, boolean acceptsEven) {
    // The player who wants a safety automaton to reject is the one with something to reach.
    boolean evenReaches = acceptsEven != file.safety();
    boolean[][] reaches = new boolean[file.rows().size()][size()];
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int state = reaches.length - 1; state >= 0; state--) {
        for (int v = 0; v < size(); v++) {
          Integer next = file.rows().get(state).get(colours.get(v));
          Predicate<Integer> good = w -> next == null || next == file.marked() || reaches[next][w];
          boolean now =
              ownedByEven.get(v) == evenReaches
                  ? successors.get(v).stream().anyMatch(good)
                  : successors.get(v).stream().allMatch(good);
          changed |= now != reaches[state][v];
          reaches[state][v] = now;
        }
      }
    }
    return IntStream.range(0, size()).mapToObj(v -> reaches[0][v] == evenReaches).toList();
  }

  @Override
  public String toString() {
    return IntStream.range(0, size())
        .mapToObj(
            v ->
                v
                    + " "
                    + colours.get(v)
                    + (ownedByEven.get(v) ? " 0 " : " 1 ")
                    + successors.get(v).stream()
                        .map(String::valueOf)
                        .collect(Collectors.joining(","))
                    + ";\n")
        .collect(Collectors.joining("", "parity " + (size() - 1) + ";\n", ""));
  }
}
