package org.sepaut.construct;

/**
 * An edge of an {@link AutomatonGraph}.
 *
 * @param source the state that reads the colour
 * @param colour the colour read
 * @param target the state reached
 */
public record Transition(int source, int colour, int target) {}
