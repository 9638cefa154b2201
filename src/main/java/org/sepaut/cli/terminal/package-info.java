/** The standard streams, progress and exit statuses. Uses {@code args}. */
@NullMarked
package org.sepaut.cli.terminal;

import org.jspecify.annotations.NullMarked;
