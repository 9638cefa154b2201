/**
 * The proof for games of every size, and the search for the largest bounds. Uses {@code game},
 * {@code graph}, {@code antichains}, {@code search} and {@code confirm}.
 */
@NullMarked
package org.sepaut.verify.proof;

import org.jspecify.annotations.NullMarked;
