/**
 * From what a file lists to the automaton that it means, by its language. Uses {@code listed}, and
 * knows no format.
 */
@NullMarked
package org.sepaut.export.interpret;

import org.jspecify.annotations.NullMarked;
