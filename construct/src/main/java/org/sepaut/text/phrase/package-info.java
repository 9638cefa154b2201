/** Phrases that the messages of several modules share. Uses no other package. */
@NullMarked
package org.sepaut.text.phrase;

import org.jspecify.annotations.NullMarked;
