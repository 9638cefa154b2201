/** Parses HOA. Uses {@code hoa} and {@code listed}. */
@NullMarked
package org.sepaut.export.hoa.read;

import org.jspecify.annotations.NullMarked;
