/** What a file lists and states, in whichever format, stored compactly. */
@NullMarked
package org.sepaut.export.listed;

import org.jspecify.annotations.NullMarked;
