/** What readers need to speak of text that they refuse. Uses no other package. */
@NullMarked
package org.sepaut.text.foreign;

import org.jspecify.annotations.NullMarked;
