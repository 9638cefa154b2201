/**
 * Where the entries of a stream of automata start and end, also when one is damaged. Uses no other
 * package.
 */
@NullMarked
package org.sepaut.export.entries;

import org.jspecify.annotations.NullMarked;
