/**
 * What {@code count} compares, and its tables. Uses {@code args}, {@code table}, {@code plot}, and
 * what reads files.
 */
@NullMarked
package org.sepaut.cli.count;

import org.jspecify.annotations.NullMarked;
