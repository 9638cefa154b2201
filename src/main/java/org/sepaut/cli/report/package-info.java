/** The reports of the checks, as text and as JSON. Uses {@code args} and {@code table}. */
@NullMarked
package org.sepaut.cli.report;

import org.jspecify.annotations.NullMarked;
