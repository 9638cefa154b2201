/**
 * Puts the verdicts of {@code verify} and {@code prove} into words, JSON and tables. It asks the
 * libraries nothing.
 */
@NullMarked
package org.sepaut.cli.report.verdict;

import org.jspecify.annotations.NullMarked;
