/**
 * The third step of {@code count}: which classes it compares, and their figures. It prints nothing.
 */
@NullMarked
package org.sepaut.cli.count;

import org.jspecify.annotations.NullMarked;
