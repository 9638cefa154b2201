/**
 * Automata in files. {@link org.sepaut.export.Format} writes them and {@link
 * org.sepaut.export.AutomatonFile} reads them.
 */
@NullMarked
package org.sepaut.export;

import org.jspecify.annotations.NullMarked;
