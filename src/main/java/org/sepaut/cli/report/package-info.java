/** Puts answers into words and into JSON. It asks the libraries nothing. */
@NullMarked
package org.sepaut.cli.report;

import org.jspecify.annotations.NullMarked;
