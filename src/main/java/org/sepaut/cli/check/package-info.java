/**
 * The work of {@code verify} and {@code prove}, on one automaton or on many. Uses {@code source},
 * {@code report} and what those use.
 */
@NullMarked
package org.sepaut.cli.check;

import org.jspecify.annotations.NullMarked;
