/**
 * Reads and writes ordered trees in Newick. Uses {@code listed}, {@code interpret} and {@code
 * stream}.
 */
@NullMarked
package org.sepaut.export.newick;

import org.jspecify.annotations.NullMarked;
