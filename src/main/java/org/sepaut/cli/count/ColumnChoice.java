package org.sepaut.cli.count;

import java.util.Optional;

/**
 * One entry of {@code --columns}.
 *
 * @param name a heading of the default table, or the stem of a family of files
 * @param heading what to call the column, if not by its name
 */
public record ColumnChoice(String name, Optional<String> heading) {}
