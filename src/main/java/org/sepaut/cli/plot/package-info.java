/** Draws lines of state counts, as images and for pgfplots. Uses {@code args}. */
@NullMarked
package org.sepaut.cli.plot;

import org.jspecify.annotations.NullMarked;
