package org.sepaut.cli.table;

import java.util.Optional;

/** Text for LaTeX, with about how wide it will be, in points, and a remark if it is stacked. */
public record Typeset(String text, double width, Optional<String> stacking) {}
