/**
 * The exhaustive search that tries each effect of a row of vertices once. Uses {@code game}, {@code
 * graph}, {@code antichains} and {@code confirm}.
 */
@NullMarked
package org.sepaut.verify.blocks;

import org.jspecify.annotations.NullMarked;
