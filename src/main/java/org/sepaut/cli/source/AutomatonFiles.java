package org.sepaut.cli.source;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.sepaut.cli.args.Arguments;
import org.sepaut.cli.args.Option;
import org.sepaut.cli.args.UsageException;
import org.sepaut.cli.terminal.Console;
import org.sepaut.cli.terminal.Outputs;
import org.sepaut.construct.Automaton;
import org.sepaut.construct.Convention;
import org.sepaut.construct.Derived;
import org.sepaut.construct.Execution;
import org.sepaut.construct.Parity;
import org.sepaut.export.Format;
import org.sepaut.export.Graphviz;
import org.sepaut.export.PreparedOutput;
import org.sepaut.export.Style;
import org.sepaut.verify.Player;

/** The files that an automaton goes to, each name with its format. */
public record AutomatonFiles(Map<String, Format> files, Styling styling) {
  public static final List<Option> OPTIONS =
      Option.join(
          List.of(
              Option.OUTPUTS,
              Option.FORMAT,
              Option.ENCODING,
              Option.NO_NAMES,
              Option.AS_TREE,
              Option.LOOPS),
          Styling.OPTIONS);

  /** Past this many states, Graphviz's pictures are wider than a screen. */
  private static final int MAX_READABLE_STATES = 30;

  /** Takes the values of {@code -o}, or else the names {@code otherwise}. */
  public static AutomatonFiles of(Arguments arguments, List<String> otherwise) {
    Optional<Format> chosen =
        arguments.format(
            Option.FORMAT, Format.values(), ending -> Format.ofFile(Path.of("a." + ending)));
    Map<String, Format> files = new LinkedHashMap<>();
    for (String name : arguments.distinct(Option.OUTPUTS, otherwise)) {
      files.put(name, chosen.isPresent() ? chosen.get() : formatOf(name));
    }
    if (!files.containsValue(Format.HOA)) {
      arguments.forbid("applies to HOA only, and no output is HOA", List.of(Option.ENCODING));
    }

    if (!files.containsValue(Format.TIKZ) || arguments.has(Option.AS_TREE)) {
      arguments.forbid(
          "applies only to the states and edges of a TikZ picture", List.of(Option.LOOPS));
    }
    if (files.values().stream().noneMatch(Format::drawsTrees)) {
      arguments.forbid(
          "applies to DOT, TikZ and pictures, and no output is one; --format newick writes the tree"
              + " as text",
          List.of(Option.AS_TREE));
    }
    return new AutomatonFiles(
        files, Styling.of(arguments, files.values(), arguments.has(Option.AS_TREE)));
  }

  public Style style() {
    return styling.style();
  }

  private static Format formatOf(String name) {
    Path file = Arguments.path(name);
    Optional<Format> format = Format.ofFile(file);
    if (format.isEmpty() && !Outputs.isStream(name)) {
      throw new UsageException(
          Option.OUTPUTS
              + " "
              + name
              + " does not end in .hoa, .csv, .nwk, .dot, .graphml, .tex, .svg, .png, .pdf or"
              + " .html. Rename it, or give --format.");
    }
    return format.orElse(Format.HOA);
  }

  public List<Format> formats() {
    return List.copyOf(files.values());
  }

  public void open(AutomatonOptions source, Outputs outputs) throws IOException {
    for (Map.Entry<String, Format> file : files.entrySet()) {
      // HOA may replace HOA, since it holds all that the file did.
      if (file.getValue() == Format.HOA) {
        outputs.open(file.getKey());
      } else {
        source.openApart(outputs, file.getKey());
      }
    }
  }

  /** Writes all the files, which must be open, and puts them in place. */
  public void write(Automaton automaton, Outputs outputs, Console console, Execution execution)
      throws IOException {
    Automaton tree =
        files.values().stream().anyMatch(this::showsTree)
            ? asTree(automaton, execution)
            : automaton;
    Map<Format, PreparedOutput> prepared = new EnumMap<>(Format.class);
    files
        .values()
        .forEach(
            format ->
                prepared.computeIfAbsent(
                    format, key -> format.prepare(showsTree(format) ? tree : automaton, style())));
    List<String> written = new ArrayList<>();
    for (Map.Entry<String, Format> file : files.entrySet()) {
      if (styling.write(
          file.getKey(),
          Objects.requireNonNull(prepared.get(file.getValue())),
          outputs,
          console,
          execution)) {
        written.add(file.getKey());
      }
    }
    outputs.commit();
    remarks(automaton).forEach(console::note);
    if (!written.isEmpty()) {
      boolean withoutWon = style().safety() || (automaton.convention().safety() && !complements());
      console.note(
          (withoutWon
                  ? automaton.won() + " states"
                  : automaton.size() + " states, " + automaton.transitions() + " transitions")
              + "; wrote "
              + String.join(", ", written));
    }
  }

  private boolean showsTree(Format format) {
    return format == Format.NEWICK || (style().asTree() && format.drawsTrees());
  }

  private static Automaton asTree(Automaton automaton, Execution execution) {
    try {
      return Derived.asTree(automaton, execution);
    } catch (IllegalArgumentException e) {
      throw new UsageException(e.getMessage() + ".");
    }
  }

  /** Returns whether some file would hold the complement of a safety automaton. */
  private boolean complements() {
    return !style().safety()
        && files.values().stream().anyMatch(format -> !format.keepsShape() && !showsTree(format));
  }

  private List<String> remarks(Automaton automaton) {
    Convention convention = automaton.convention();
    List<String> remarks = new ArrayList<>();
    if (convention.safety() && complements()) {
      remarks.add(
          "writing the complement of this safety automaton, which accepts "
              + Player.of(convention.target())
              + "'s plays by reaching won; --safety keeps its shape");
    }
    if (convention.games().parity() == Parity.MIN
        && (files.containsValue(Format.CSV) || files.containsValue(Format.NEWICK))) {
      remarks.add("tables and trees do not record min-parity; read them back with --parity min");
    }
    if (files.containsValue(Format.PNG)
        && !style().asTree()
        && automaton.size() > MAX_READABLE_STATES) {
      remarks.add(
          "a PNG is kept within "
              + Graphviz.MAX_PIXELS
              + " pixels, so the labels of "
              + automaton.size()
              + " states are small; a .html page serves better");
    }
    return remarks;
  }
}
