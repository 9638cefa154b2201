/**
 * Writes GraphML that graph editors show as it is meant. Uses {@code graph}, {@code game} and
 * {@code stream}.
 */
@NullMarked
package org.sepaut.export.editor;

import org.jspecify.annotations.NullMarked;
