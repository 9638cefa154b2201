package org.sepaut.export.interpret;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.sepaut.construct.Automaton;

/**
 * The automaton that a file stands for, with the notes on how it was read. {@code AutomatonFile} is
 * its public face.
 *
 * @param states how many the file lists
 * @param warnings where the file probably means something else
 * @param sinkEntry the file's name for where a transition into {@code won} leads
 * @param whyUnordered present if the automaton does not have just the file's states, in its order
 */
public record InterpretedFile(
    Automaton automaton,
    int states,
    boolean isParityOpen,
    List<String> notes,
    List<String> warnings,
    BiFunction<Integer, Integer, Optional<String>> sinkEntry,
    Optional<String> whyUnordered) {}
