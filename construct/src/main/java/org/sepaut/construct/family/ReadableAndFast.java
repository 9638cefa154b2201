package org.sepaut.construct.family;

import java.util.Optional;
import java.util.function.IntFunction;

/**
 * The two forms of one automaton: its rules on state objects, and the same on numbers.
 *
 * @param fast takes a limit on the states other than {@code won}, and is quickly empty if they are
 *     more
 */
public record ReadableAndFast<S>(Family<S> readable, IntFunction<Optional<Numbering<S>>> fast) {}
