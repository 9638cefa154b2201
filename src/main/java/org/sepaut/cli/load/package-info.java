/**
 * The second step of a command: from kinds and files to automata and games, with the notes on them.
 */
@NullMarked
package org.sepaut.cli.load;

import org.jspecify.annotations.NullMarked;
