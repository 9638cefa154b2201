package org.sepaut.construct.family;

import java.util.Optional;
import java.util.function.IntFunction;

/**
 * The two forms of one automaton.
 *
 * @param fast takes a limit on the states other than {@code won}, and is quickly empty if they are
 *     more
 */
public record Forms<S>(Family<S> readable, IntFunction<Optional<Numbering<S>>> fast) {}
