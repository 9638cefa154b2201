/**
 * The commands and their help. Each leads through the packages of the four steps, and asks the
 * libraries' public faces.
 */
@NullMarked
package org.sepaut.cli.command;

import org.jspecify.annotations.NullMarked;
