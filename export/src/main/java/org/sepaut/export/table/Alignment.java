package org.sepaut.export.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Where the columns of a table stand on the line, if blanks part its cells. Blanks alone cannot
 * show an empty cell, or a cell with a blank in it, so a row may have the right number of words and
 * still mean something else.
 *
 * @param headings the place of each cell's heading
 * @param ruler present if it has a run of dashes for each column
 */
record Alignment(List<Span> headings, Optional<Ruler> ruler) {
  private static final Pattern WORD = Pattern.compile("[^ ]+");

  /** Words with single blanks between them. */
  private static final Pattern PHRASE = Pattern.compile("[^ ]++(?: [^ ]++)*+");

  record Span(int start, int end) {
    boolean overlaps(MatchResult text) {
      return text.start() < end && start < text.end();
    }
  }

  /**
   * Returns nothing for a header that shows no columns: one with tabs, or with single blanks and no
   * ruler.
   */
  static Optional<Alignment> of(String header, boolean lacksCorner, Optional<Ruler> ruler) {
    if (header.contains("\t") || (ruler.isEmpty() && !header.stripTrailing().contains("  "))) {
      return Optional.empty();
    }
    List<Span> headings = new ArrayList<>();
    WORD.matcher(header)
        .results()
        .forEach(word -> headings.add(new Span(word.start(), word.end())));
    if (lacksCorner) {
      headings.add(0, new Span(0, Math.max(0, headings.get(0).start() - 1)));
    }
    return Optional.of(new Alignment(headings, ruler));
  }

  /**
   * Returns the cells of a row, given its words. Unless a person typed the row, the ruler decides
   * them if the row keeps to it. Returns nothing if the words are as many as the headings, but
   * stand in a way that suggests other cells.
   */
  Optional<List<String>> cells(String line, List<String> words) {
    boolean wordsFit = words.size() == headings.size();
    if (wordsFit && PHRASE.matcher(line.strip()).matches()) {
      // No program leaves single blanks between all columns, so a person typed this row.
      return Optional.of(words);
    }
    Optional<List<String>> cut = ruler.flatMap(dashes -> dashes.cut(line));
    if (cut.isPresent()) {
      return cut.filter(cells -> !wordsFit || cells.equals(words) || ruler.get().isExactFor(line));
    }
    return Optional.of(words)
        .filter(all -> !wordsFit || line.contains("\"") || !standsOtherwise(line));
  }

  /**
   * Returns whether each phrase stands in a column of its own, and one is not the word that its
   * heading would get.
   */
  private boolean standsOtherwise(String line) {
    List<MatchResult> phrases = PHRASE.matcher(line).results().toList();
    boolean differs = phrases.size() != headings.size();
    int next = 0;
    for (int index = 0; index < phrases.size(); index++) {
      MatchResult phrase = phrases.get(index);
      boolean isRowName = index == 0 && phrase.end() < headings.get(0).start();
      while (!isRowName && next < headings.size() && !headings.get(next).overlaps(phrase)) {
        next++;
      }
      next += isRowName ? 0 : 1;
      if (next > headings.size()
          || (next < headings.size() && headings.get(next).overlaps(phrase))) {
        return false;
      }
      differs |= isRowName;
    }
    return differs;
  }
}
