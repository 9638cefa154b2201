/** The last step of a command: writes the reports and the files. */
@NullMarked
package org.sepaut.cli.output;

import org.jspecify.annotations.NullMarked;
