/**
 * Which words automata accept: how soon one does, and where two differ. Uses {@code scc} and {@code
 * table}.
 */
@NullMarked
package org.sepaut.construct.words;

import org.jspecify.annotations.NullMarked;
