/**
 * Separating automata for parity games. Start at {@link org.sepaut.construct.Construction}, which
 * counts, runs and builds them, and at {@link org.sepaut.construct.Automaton}, which is what the
 * other modules take.
 */
@NullMarked
package org.sepaut.construct;

import org.jspecify.annotations.NullMarked;
