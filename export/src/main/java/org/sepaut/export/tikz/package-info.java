/** Lays out automata and trees, and writes them as TikZ. Uses {@code graph} and {@code stream}. */
@NullMarked
package org.sepaut.export.tikz;

import org.jspecify.annotations.NullMarked;
