/**
 * The one place where users' files are decompressed and decoded, for the readers of all formats.
 */
@NullMarked
package org.sepaut.text;

import org.jspecify.annotations.NullMarked;
