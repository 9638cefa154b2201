/** Makes any text safe in LaTeX, for pictures and for tables. Uses no other package. */
@NullMarked
package org.sepaut.text.latex;

import org.jspecify.annotations.NullMarked;
