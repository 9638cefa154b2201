package org.sepaut.export.newick;

import java.util.Optional;

/**
 * Tells a tree that Python has printed as nested tuples. That is valid Newick too, but for another
 * tree: {@code ()} is a leaf in one and a node above a leaf in the other, and the comma of {@code
 * (x,)} adds a leaf.
 */
final class PythonTuples {
  private boolean couldBeTuples = true;
  private boolean hasLoneChildsComma;
  private boolean hasEmptyTuple;
  private boolean hasBlankAfterComma;

  /** Records a leaf without a name, which has so many siblings before it. */
  void unnamedLeaf(int elders, boolean isLast) {
    couldBeTuples &= isLast && elders <= 1;
    hasEmptyTuple |= elders == 0;
    hasLoneChildsComma |= elders == 1;
  }

  void comma(int next) {
    hasBlankAfterComma |= next == ' ';
  }

  Optional<String> warning() {
    return couldBeTuples && (hasLoneChildsComma || (hasEmptyTuple && hasBlankAfterComma))
        ? Optional.of(
            "this looks like Python's nested tuples, but it is read as Newick, where () is a node"
                + " above one leaf and (x,) has a second leaf after x. To print tuples t as Newick,"
                + " use newick = lambda t: '(' + ','.join(map(newick, t)) + ')' if isinstance(t,"
                + " tuple) and t else ''")
        : Optional.empty();
  }
}
