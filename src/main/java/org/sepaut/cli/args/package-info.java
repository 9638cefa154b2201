/**
 * The names of the options, and what all steps need to speak of a call. Uses no other package here.
 */
@NullMarked
package org.sepaut.cli.args;

import org.jspecify.annotations.NullMarked;
