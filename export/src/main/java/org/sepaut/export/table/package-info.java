/** Reads and writes transition tables as CSV. Uses {@code listed} and {@code stream}. */
@NullMarked
package org.sepaut.export.table;

import org.jspecify.annotations.NullMarked;
