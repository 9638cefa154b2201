/**
 * From options to the automata and games that a command works on, and to the files that it writes.
 * Uses {@code args}, {@code report} and {@code terminal}.
 */
@NullMarked
package org.sepaut.cli.source;

import org.jspecify.annotations.NullMarked;
