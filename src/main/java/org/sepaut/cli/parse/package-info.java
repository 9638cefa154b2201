/** The first step of a command: from the words typed to typed values. It opens no file. */
@NullMarked
package org.sepaut.cli.parse;

import org.jspecify.annotations.NullMarked;
