package org.sepaut.export.newick;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.sepaut.construct.Convention;
import org.sepaut.construct.Execution;
import org.sepaut.construct.GameClass;
import org.sepaut.construct.Parity;
import org.sepaut.construct.Side;
import org.sepaut.construct.table.Descriptions;
import org.sepaut.construct.table.Tables;
import org.sepaut.construct.tree.GapTree;
import org.sepaut.export.HoaReader;
import org.sepaut.export.meaning.Meaning;
import org.sepaut.text.TextInput;

/** Makes the automaton of a tree in Newick, in the convention that the overrides give. */
public final class NewickReader {
  private final TextInput input;
  private final NewickParser tree;

  public NewickReader(TextInput input, Execution execution) {
    this.input = input;
    tree = new NewickParser(input, execution);
  }

  /** Skips what may still belong to the tree that was read. */
  public void skipRest() throws IOException {
    tree.skipRest();
  }

  /** Reads one tree. */
  public Meaning read(HoaReader.Overrides given) throws IOException {
    long position = input.position();

    tree.parse();
    Convention convention;
    try {
      convention = convention(given, highestColour(given, tree.height));
    } catch (IllegalArgumentException e) {
      throw input.error(position, String.valueOf(e.getMessage()));
    }
    // A leaf above the deepest level stands for a path down to it, so all gaps count from there.
    int[] gaps = tree.depths.intStream().map(depth -> tree.height + 1 - depth).toArray();
    GapTree automaton =
        new GapTree(
            gaps,
            tree.names::get,
            "tree of height " + tree.height + ", " + Descriptions.colours(convention.games()),
            convention);
    List<String> notes =
        given.highestColour().isPresent()
            ? List.of()
            : List.of(
                "taking "
                    + convention.games().highest()
                    + " as the highest colour, the least that uses the tree's height"
                    + (highestColour(given, tree.height) > leastHighest(given, tree.height)
                        ? " and gives each player a colour"
                        : "")
                    + "; -c overrides this");
    return new Meaning(
        automaton,
        given.safety() ? automaton.won() : automaton.size(),
        false,
        notes,
        tree.tuples.warning().stream().toList(),
        (state, letter) -> given.safety() ? Optional.empty() : Optional.of(Tables.WON));
  }

  private static int leastHighest(HoaReader.Overrides given, int height) {
    int lowest = given.lowestColour().orElse(1);
    // A convention shifts the colours by two at most.
    int least = Math.max(lowest, 2 * height - 2);
    while (terms(given, GameClass.over(lowest, least)).paperColours().highest() / 2 < height) {
      least++;
    }
    return least;
  }

  private static int highestColour(HoaReader.Overrides given, int height) {
    int lowest = given.lowestColour().orElse(1);
    int least = leastHighest(given, height);
    // With one colour only one player could win, and any tree would separate.
    int highest = given.highestColour().orElse(Math.max(least, lowest + 1));
    if (highest < least) {
      throw new IllegalArgumentException(
          "a tree of height "
              + height
              + " needs the colours "
              + lowest
              + ".."
              + least
              + ", so -c must be at least "
              + least);
    }
    return highest;
  }

  private static Convention convention(HoaReader.Overrides given, int highest) {
    return terms(
        given,
        new GameClass(
            given.lowestColour().orElse(1),
            highest,
            Parity.MAX,
            given.vertices(),
            given.evenVertices(),
            given.oddVertices(),
            given.atMost()));
  }

  private static Convention terms(HoaReader.Overrides given, GameClass games) {
    return new Convention(
        games.withParity(given.parity().orElse(Parity.MAX)),
        given.accepts().orElse(given.safety() ? Side.ODD : Side.EVEN),
        given.safety());
  }
}
