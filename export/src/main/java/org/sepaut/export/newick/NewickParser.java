package org.sepaut.export.newick;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import org.sepaut.construct.Colours;
import org.sepaut.construct.Execution;
import org.sepaut.construct.StateLimitException;
import org.sepaut.export.listed.StateNames;
import org.sepaut.text.InputException;
import org.sepaut.text.TextInput;
import org.sepaut.text.foreign.Excerpts;
import org.sepaut.text.foreign.OtherFormats;

/** Reads one tree in Newick, in one pass and without recursion. */
final class NewickParser {
  private static final int MAX_DEPTH = Colours.MAX / 2;
  private static final int MAX_NAME_LENGTH = 1 << 20;
  private static final String PUNCTUATION = "()[],:;";

  /** By gap between two leaves: how many parentheses are open there. */
  final IntArrayList depths = new IntArrayList();

  final StateNames names = new StateNames();
  int height;

  private final TextInput input;
  private final Execution execution;

  /** Where each open parenthesis stands. */
  private final LongArrayList open = new LongArrayList();

  private boolean sawComment;

  NewickParser(TextInput input, Execution execution) {
    this.input = input;
    this.execution = execution;
  }

  void parse() throws IOException {
    if (next() == TextInput.END) {
      throw error(
          sawComment
              ? "there is no tree, only a comment: Newick has its nodes in round brackets"
              : "the file is empty");
    }
    if (input.peek() != '(' && !input.peekLine().matches("([^\\s()\"',]*|'[^()]*')\\s*;\\s*")) {
      throw error(
          OtherFormats.of(input.peekLine())
              .map(format -> "this is " + format + ", and a tree must be in Newick")
              .orElse("a tree in Newick starts with '(', as in ((),(,));"));
    }
    do {
      descend();
      leaf();
      ascend();
    } while (!open.isEmpty());
    if (next() == ';') {
      input.take();
    }
    if (next() != TextInput.END) {
      throw error(
          input.peek() == '('
              ? "a second tree starts here; the file must hold just one"
              : "expected nothing after the tree, but found " + input.describeNext());
    }
  }

  private void descend() throws IOException {
    while (next() == '(') {
      if (open.size() == MAX_DEPTH) {
        throw error("the tree is deeper than the limit of " + MAX_DEPTH);
      }
      open.push(input.position());
      height = Math.max(height, open.size());
      input.take();
    }
  }

  private void leaf() throws IOException {
    if (depths.size() + 2L > execution.maxStates()) {
      throw new StateLimitException(
          input.describe(input.position())
              + ": the tree has more states than the limit of "
              + execution.maxStates());
    }
    names.add(label());
  }

  /** Closes nodes until one has a further child, or none is left. */
  private void ascend() throws IOException {
    while (!open.isEmpty()) {
      int next = next();
      if (next == TextInput.END || next == ';') {
        throw input.error(
            open.topLong(),
            "this '(' is never closed" + (next == ';' ? "" : "; the file may be cut off"));
      }
      if (next != ',' && next != ')') {
        throw error(
            "expected ',' or ')', but found "
                + input.describeNext()
                + "; a name with blanks or brackets goes in single quotes");
      }
      input.take();
      if (next == ',') {
        depths.add(open.size());
        return;
      }
      open.popLong();
      label();
    }
  }

  /** Takes a node's name and its branch length, either of which may be missing. */
  private String label() throws IOException {
    String name = next() == '\'' || input.peek() == '"' ? quoted() : plain();
    if (next() == ':') {
      input.take();
      next();
      long position = input.position();
      String length = plain();
      if (!length.matches("([-+]?(\\d++\\.?\\d*+|\\.\\d+)([eE][-+]?\\d+)?)?")) {
        throw input.error(
            position, "expected a branch length, but found " + Excerpts.quoted(length));
      }
    }
    return name;
  }

  private String plain() throws IOException {
    StringBuilder name = new StringBuilder();
    while (input.peek() > ' '
        && PUNCTUATION.indexOf(input.peek()) < 0
        && !Character.isSpaceChar(input.peek())) {
      takeInto(name);
    }
    return name.toString();
  }

  private String quoted() throws IOException {
    long position = input.position();
    int quote = input.take();
    StringBuilder name = new StringBuilder();
    while (true) {
      if (input.peek() == TextInput.END) {
        throw input.error(position, "this name has no closing quote");
      }
      if (input.peek() == quote) {
        input.take();
        if (input.peek() != quote) {
          return name.toString();
        }
      }
      takeInto(name);
    }
  }

  private void takeInto(StringBuilder name) throws IOException {
    if (TextInput.isMalformed(input.peek())) {
      throw error("this name is not UTF-8 or UTF-16; save the file as UTF-8");
    }
    if (name.length() == MAX_NAME_LENGTH) {
      throw error("a name is longer than " + MAX_NAME_LENGTH + " characters");
    }
    name.append((char) input.take());
  }

  /** Skips white space and comments, and returns the next character without taking it. */
  private int next() throws IOException {
    while (input.skipSpace() == '[') {
      long position = input.position();
      sawComment = true;
      long depth = 0;
      do {
        int c = input.take();
        if (c == TextInput.END) {
          throw input.error(position, "this comment never ends");
        }
        depth += c == '[' ? 1 : c == ']' ? -1 : 0;
      } while (depth > 0);
    }
    return input.peek();
  }

  private InputException error(String cause) {
    return input.error(input.position(), cause);
  }
}
