/**
 * Trees as automata: the kinds in both forms, and any other by its gaps. Uses {@code family} and
 * {@code table}.
 */
@NullMarked
package org.sepaut.construct.tree;

import org.jspecify.annotations.NullMarked;
