/** Lays out the figures of {@code count} as tables and plots. */
@NullMarked
package org.sepaut.cli.report.count;

import org.jspecify.annotations.NullMarked;
