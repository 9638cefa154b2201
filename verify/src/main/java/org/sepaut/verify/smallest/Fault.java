package org.sepaut.verify.smallest;

import org.sepaut.verify.graph.Lasso;
import org.sepaut.verify.graph.RowGraph;

/**
 * What a candidate got wrong.
 *
 * @param row a graph of the class
 * @param word the colours of the play in it
 */
record Fault(RowGraph row, Lasso word) {}
