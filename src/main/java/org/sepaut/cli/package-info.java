/** The command line: options, reports and exit statuses, over the three libraries. */
@NullMarked
package org.sepaut.cli;

import org.jspecify.annotations.NullMarked;
