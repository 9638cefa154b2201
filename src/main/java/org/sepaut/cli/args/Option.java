package org.sepaut.cli.args;

import java.util.ArrayList;
import java.util.List;
import org.sepaut.construct.Execution;
import org.sepaut.construct.Kind;
import org.sepaut.export.Format;

/** The options. Where commands differ in what one means, it has a constant for each meaning. */
public enum Option {
  COLOURS("c", "colours", "C", "the highest colour"),
  EVEN("e", "even", "E", "the most vertices of even colour in a game"),
  ODD("", "odd", "O", "the most vertices of odd colour"),
  VERTICES("n", "vertices", "N", "the most vertices of any colour"),
  AT_MOST("", "at-most", "D:K,...", "at most K vertices of colour D; shrinks classic and concise"),
  PARITY("", "parity", "max|min", "whether the highest (default) or the lowest colour decides"),
  ACCEPTS(
      "",
      "accepts",
      "even|odd",
      "whose winning plays are accepted (default: even, but odd with --safety)"),
  KIND("k", "kind", "KIND", Spelling.choices(Kind.values()) + " (default: colour)"),
  UPDATE("u", "update", "UPDATE", "basic (default) or antagonistic"),
  LOWEST_COLOUR("", "lowest-colour", "0|1|2", "the lowest colour (default: 1)"),
  AUTOMATON(
      "",
      "automaton",
      "FILE",
      "read HOA or a CSV table in place of a kind; the options above then describe it and override"
          + " its headers, and 'none' lifts a bound"),
  TREE("", "tree", "FILE", "take the automaton of this tree, in Newick, in place of a kind"),
  DIRECTION(
      "",
      "direction",
      "D",
      "forward (default), or backward for the automaton that reads in reverse"),
  REACHABLE("", "reachable", "", "keep only the reachable states"),
  MINIMISE("", "minimise", "", "take the minimal automaton of the same language"),
  MAX_STATES(
      "",
      "max-states",
      "N",
      "refuse a larger automaton (default: " + Execution.DEFAULT_MAX_STATES + ")"),

  OUTPUTS("o", "output", "FILE", "write here, in the format of the ending; may be repeated"),
  FORMAT("", "format", "FORMAT", Spelling.choices(Format.values()) + ", whatever the ending"),
  ENCODING("", "encoding", "ENCODING", "HOA propositions: one-hot (default) or binary"),
  SAFETY("", "safety", "", "a safety automaton: no won, and a missing edge rejects"),
  NO_NAMES("", "no-names", "", "leave out the names of states"),

  AS_TREE("", "as-tree", "", "draw the automaton's tree, in DOT, TikZ and pictures"),
  LOOPS("", "loops", "", "draw the loops too, in TikZ"),
  WIDTH("", "width", "LENGTH", "fit .tex output to this width, in pt, cm or in (default: 345pt)"),
  NO_LEGEND("", "no-legend", "", "leave the legend out of DOT and its pictures"),
  EDITOR("", "editor", "", "write GraphML for yEd, Gephi and Cytoscape"),
  LARGEST("", "largest", "", "find how far it separates; the default for a file without a bound"),
  METHOD(
      "",
      "method",
      "METHOD",
      "strategies (default), blocks for large games and small automata, or games for the plain"
          + " definition"),
  SHARD("", "shard", "I/N", "search only part I of N, counted from 1"),
  COUNTEREXAMPLE(
      "",
      "counterexample",
      "FILE",
      "on failure write the game: PGSolver, or .tex, .dot, .graphml, .svg, .png, .pdf"),
  JSON("", "json", "", "print the result as one JSON object"),

  COLOURS_LIST("c", "colours", "LIST", "the highest colours"),
  EVEN_LIST("e", "even", "LIST", "the bounds on even vertices"),
  ODD_LIST("", "odd", "LIST", "the bounds on odd vertices"),
  VERTICES_LIST("n", "vertices", "LIST", "the bounds on all vertices"),
  TWO_KINDS("k", "kind", "KIND[,KIND]", Spelling.choices(Kind.values()) + " (default: colour)"),
  TWO_UPDATES("u", "update", "U[,U]", "basic (default) or antagonistic"),
  FILES("", "automaton", "FILE", "read this HOA file or table; may be repeated"),
  TREE_FILES("", "tree", "FILE", "read this tree; may be repeated"),
  MAX_PAIRS(
      "",
      "max-states",
      "N",
      "refuse a larger automaton, and follow at most N pairs of states (default: "
          + Execution.DEFAULT_MAX_STATES
          + ")"),
  EACH("", "each", "", "print a line for each automaton, even if there is only one"),
  WEAK("", "weak", "", "search all separators, and not only the strong ones; needs -n"),
  TIME_LIMIT("", "time-limit", "SECONDS", "stop after this long, or 'none' (default: 60)"),
  CNF("", "cnf", "FILE", "write the formula behind \"none is smaller\", in DIMACS"),
  KIND_LIST(
      "k",
      "kind",
      "KIND,...",
      "some of " + Spelling.choices(Kind.values()) + " (default: all, but slim only with -n)"),
  AUTOMATA("", "automaton", "FILE", "add a row for this HOA file or table; may be repeated"),
  TREES("", "tree", "FILE", "add a row for this tree; may be repeated"),
  MEASURE("", "measure", "", "build each automaton for its reachable and minimal size"),
  DELAY("", "delay", "", "build each automaton for how soon it accepts: loop, clique and chain"),
  LOWER_BOUND("", "lower-bound", "", "add the lower bound on universal trees"),
  TABLE_OUTPUTS(
      "o",
      "output",
      "FILE",
      "write here, in the format of the ending: .txt, .csv, .json, .tex or .md; may be repeated"),
  TABLE_FORMAT("", "format", "FORMAT", "table (default), csv, json, latex or markdown"),
  PLOT(
      "",
      "plot",
      "FILE",
      "draw the figures against the bound or c, as .svg, .png, .pdf or .tex (pgfplots); may be"
          + " repeated"),
  PAPER_TABLE("", "paper-table", "1|2", "compute a table of Dell'Erba and Schewe afresh"),

  SOLVE_UPDATE("u", "update", "UPDATE", "basic or antagonistic (default)"),
  SOLVE_DIRECTION("", "direction", "D", "forward or backward (default)"),
  FULL_BOUND("", "full-bound", "", "one run, with the automaton for all even vertices"),
  MAX_STORED(
      "",
      "max-states",
      "N",
      "store at most N states of an automaton (default: " + Execution.DEFAULT_MAX_STATES + ")"),
  GAME_OUTPUTS(
      "o",
      "output",
      "FILE",
      "write here: PGSolver text, or .tex, .dot, .graphml, .svg, .png, .pdf; may be repeated"),
  MAX_VERTICES(
      "",
      "max-states",
      "N",
      "refuse a product with more vertices (default: " + Execution.DEFAULT_MAX_STATES + ")"),

  THREADS("", "threads", "N", "use at most N threads (default: all cores)"),
  QUIET("q", "quiet", "", "print only results, warnings and errors");

  public static final List<Option> EVERYWHERE = List.of(THREADS, QUIET);

  public final String letter;
  public final String word;
  public final String argument;
  public final String help;

  Option(String letter, String word, String argument, String help) {
    this.letter = letter;
    this.word = word;
    this.argument = argument;
    this.help = help;
  }

  public static List<Option> join(List<Option> first, List<Option> second) {
    List<Option> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }

  boolean mayBeRepeated() {
    return switch (this) {
      case OUTPUTS, GAME_OUTPUTS, TABLE_OUTPUTS, PLOT, AUTOMATA, TREES, FILES, TREE_FILES -> true;
      default -> false;
    };
  }

  public boolean isSpelled(String text) {
    return text.equals("--" + word)
        || text.startsWith("--" + word + "=")
        || (!letter.isEmpty() && text.equals("-" + letter));
  }

  /** Returns the option as messages name it. */
  @Override
  public String toString() {
    return (letter.isEmpty() ? "" : "-" + letter + "/") + "--" + word;
  }
}
