/**
 * Parity games, and what automata do on them. {@link org.sepaut.verify.Search} checks separation on
 * small games, {@link org.sepaut.verify.Proof} on games of every size, and {@link
 * org.sepaut.verify.Solver} solves one given game. They see only an automaton's transitions.
 */
@NullMarked
package org.sepaut.verify;

import org.jspecify.annotations.NullMarked;
