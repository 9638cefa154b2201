/** Writes automata and their trees as DOT, plain GraphML and pictures. Uses {@code stream}. */
@NullMarked
package org.sepaut.export.graph;

import org.jspecify.annotations.NullMarked;
