package org.sepaut.verify.blocks;

import org.sepaut.verify.game.WrongPlay;
import org.sepaut.verify.graph.RowGraph;

/** A row whose graph has a play that the automaton gets wrong. */
public record WrongRow(RowGraph row, WrongPlay play) {}
