/** Writes games, products and counterexamples as DOT and plain GraphML. Uses {@code graph}. */
@NullMarked
package org.sepaut.export.game;

import org.jspecify.annotations.NullMarked;
