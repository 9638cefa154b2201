package org.sepaut.export.interpret;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.IntBinaryOperator;
import org.sepaut.construct.BoundPolicy;
import org.sepaut.construct.Convention;
import org.sepaut.construct.Execution;
import org.sepaut.construct.GameClass;
import org.sepaut.construct.PartialClass;
import org.sepaut.construct.Side;
import org.sepaut.export.listed.Acceptance;
import org.sepaut.export.listed.Columns;
import org.sepaut.export.listed.Listing;
import org.sepaut.text.InputException;

/**
 * Decides which automaton and convention a listed file stands for, whichever its format: by what
 * the user gives first, then by the file's headers, then by guessing.
 */
public final class Interpretation {
  private final Listing file;
  private final PartialClass given;
  private final boolean mayGuess;
  private final LowestColour lowest;
  private final EdgeGraph edges;

  /**
   * The file's language under each lowest colour that has been tried. It takes long to analyse, so
   * that is done on demand.
   */
  private final Map<Integer, Language> languages = new HashMap<>();

  /**
   * Prepares to interpret a file. Unless {@code mayGuess} is set, whose plays are accepted follows
   * from the shape alone, and a colour 0 is never inferred.
   */
  public Interpretation(Listing file, PartialClass given, boolean mayGuess) {
    this.file = file;

    this.given = given;
    this.mayGuess = mayGuess;
    lowest = LowestColour.of(file, this::languageFrom, mayGuess);
    edges = new EdgeGraph(file, lowest.colour());
  }

  public InterpretedFile interpret(BoundPolicy policy, Execution execution) throws InputException {
    Optional<Side> told = given.accepts().or(file.headers()::accepts);
    Optional<Side> shown = shownByRepetitions();
    // If repeated colours have shown a side, the language is not trivial, and need not be analysed.
    if (mayGuess && !file.hasOurHeaders() && shown.isEmpty() && language().isTrivial()) {
      requireNoGuess(told);
    }
    List<String> boundNotes = new ArrayList<>();
    GameClass games = games(policy, boundNotes::add);
    Optional<Side> accepts = told.or(() -> shown);
    Sink sink = sink(accepts, games);
    Side usual = sink.safety() ? Side.ODD : Side.EVEN;
    Convention convention = new Convention(games, accepts.orElse(usual), sink.safety());

    List<String> notes = new ArrayList<>(file.notes());
    lowest
        .guess()
        .ifPresent(
            reason ->
                notes.add(
                    "taking "
                        + lowest.colour()
                        + " as the lowest colour, since "
                        + reason
                        + "; --lowest-colour overrides this"));
    if (told.isEmpty() && (!file.hasOurHeaders() || convention.accepts() != usual)) {
      notes.add(sideGuess(convention, shown.isPresent()));
    }
    notes.addAll(boundNotes);

    RenumberedStates normaliser = new RenumberedStates(edges, sink, convention);
    ListedNames names = normaliser.names();
    IntBinaryOperator entries = normaliser.sinkEntries();
    return new InterpretedFile(
        normaliser
            .table(execution)
            .describedAs(file.name().orElse(normaliser.description()), convention),
        edges.nowhere(),
        !file.hasOurHeaders() && given.parity().isEmpty() && file.headers().parity().isEmpty(),
        List.copyOf(notes),
        file.warnings(),
        (state, letter) -> names.inFile(entries.applyAsInt(state, letter)),
        normaliser.whyUnordered());
  }

  private Language language() {
    return languageFrom(lowest.colour());
  }

  private Language languageFrom(int colour) {
    return languages.computeIfAbsent(colour, key -> new Language(new EdgeGraph(file, colour)));
  }

  /**
   * Refuses to guess about an automaton that accepts everything or nothing. Some reading of it
   * always separates, so a guess could turn its failure into a success.
   */
  private void requireNoGuess(Optional<Side> told) throws InputException {
    StringJoiner open = new StringJoiner(" and ");
    if (told.isEmpty()) {
      open.add("--accepts");
    }
    Columns.Evidence evidence = file.columns().evidence();
    boolean namesTell =
        evidence == Columns.Evidence.PROPOSITIONS
            && lowest.colour() == 1
            && lowest.guess().isEmpty();
    if (evidence != Columns.Evidence.STATED && !namesTell) {
      open.add("--lowest-colour");
    }
    if (open.length() > 0) {
      throw file.languageFault()
          .apply(
              "the automaton accepts "
                  + (language().isSure(edges.start(), true) ? "every" : "no")
                  + " word over the colours "
                  + edges.lowest
                  + ".."
                  + file.columns().highest()
                  + ", so what it is for cannot be guessed; give "
                  + open
                  + (file.origin() == Listing.Origin.TABLE
                      ? ". A table accepts at a state called won, and rejects at an empty cell"
                      : ""));
    }
  }

  private GameClass games(BoundPolicy policy, Consumer<String> notes) throws InputException {
    try {
      return policy
          .merge(given.withColours(edges.lowest, file.columns().highest()), file.headers(), notes)
          .complete()
          .games();
    } catch (IllegalArgumentException e) {
      throw file.colourFault().apply(String.valueOf(e.getMessage()));
    }
  }

  /** Returns the side whose colours, and no others, are accepted when repeated for ever. */
  private Optional<Side> shownByRepetitions() {
    // Nothing is guessed for a file that sepaut wrote, or whose sepaut headers bound the even
    // vertices.
    boolean settled =
        file.origin() == Listing.Origin.SEPAUT
            || (file.hasOurHeaders() && file.headers().even().isPresent());
    if (!mayGuess || edges.width() == 1 || settled) {
      return Optional.empty();
    }
    boolean first = edges.acceptsRepeated(0);
    for (int index = 1; index < edges.width(); index++) {
      if (edges.acceptsRepeated(index) != (first == (index % 2 == 0))) {
        return Optional.empty();
      }
    }
    return Optional.of(Side.of(first ? edges.lowest : edges.lowest + 1));
  }

  private static String sideGuess(Convention convention, boolean shown) {
    Side side = convention.accepts();
    return "taking it to accept "
        + (side == Side.EVEN ? "Even" : "Odd")
        + "'s plays, "
        + (shown
            ? "since it accepts a single colour repeated for ever exactly if that colour is " + side
            : "as is usual here for a "
                + (convention.safety() ? "safety" : "reachability")
                + " automaton")
        + "; --accepts "
        + side.opponent()
        + " overrides this";
  }

  private Sink sink(Optional<Side> accepts, GameClass games) throws InputException {
    boolean plainlySafety = edges.acceptance.cycles() == Acceptance.ALL;
    boolean fitting =
        accepts.isPresent() ? isSafetyByBounds(accepts.get(), games, plainlySafety) : plainlySafety;
    boolean asSpelled =
        file.hasOurHeaders()
            || !mayGuess
            || (file.origin() == Listing.Origin.TABLE && fitting == plainlySafety);
    Optional<Sink> spelled = asSpelled ? Sink.spelled(edges) : Optional.empty();
    if (spelled.isPresent()) {
      return spelled.get();
    }
    boolean canBeSafety = language().obstacle(true).isEmpty();
    boolean canBeReachability = language().obstacle(false).isEmpty();
    if (!canBeSafety && !canBeReachability) {
      ShapeWitnesses words = new ShapeWitnesses(language());
      throw file.languageFault()
          .apply(
              "this is neither a reachability nor a safety automaton: it accepts "
                  + words.unsure(true)
                  + " without ever being sure to accept, and rejects "
                  + words.unsure(false)
                  + " without ever being sure to reject");
    }
    boolean safety = (canBeSafety && canBeReachability) ? fitting : canBeSafety;
    return new Sink(safety, language().sink(safety));
  }

  /**
   * Chooses between safety and reachability for a language that is both. It takes the shape that
   * counts the vertices which have a bound.
   */
  private static boolean isSafetyByBounds(Side accepts, GameClass games, boolean otherwise) {
    if (games.even().isPresent() != games.odd().isPresent()) {
      return games.bound(accepts).isEmpty();
    }
    boolean asSafety = new Convention(games, accepts, true).bound().isPresent();
    boolean asReachability = new Convention(games, accepts, false).bound().isPresent();
    return asSafety == asReachability ? otherwise : asSafety;
  }
}
