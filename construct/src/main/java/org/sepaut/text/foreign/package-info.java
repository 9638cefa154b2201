/** Tells the formats that users give by mistake. Uses no other package. */
@NullMarked
package org.sepaut.text.foreign;

import org.jspecify.annotations.NullMarked;
