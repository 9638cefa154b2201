/**
 * Keeps any text as it is in a spreadsheet, for tables of automata and of counts. Uses no other
 * package.
 */
@NullMarked
package org.sepaut.text.csv;

import org.jspecify.annotations.NullMarked;
