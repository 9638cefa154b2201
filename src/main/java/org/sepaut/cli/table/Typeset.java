package org.sepaut.cli.table;

/** Text for LaTeX, with about how wide it will be, in points. */
public record Typeset(String text, double width) {}
