package org.sepaut.export.table;

/** What is wrong with a row, and in which of its cells. */
record TableFault(int cell, String cause) {}
