/** Rows under a header, as text, CSV, JSON, LaTeX and Markdown. Uses no other package here. */
@NullMarked
package org.sepaut.cli.table;

import org.jspecify.annotations.NullMarked;
