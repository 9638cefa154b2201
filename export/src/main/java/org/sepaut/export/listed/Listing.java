package org.sepaut.export.listed;

import java.util.List;
import java.util.function.Function;
import org.sepaut.text.InputException;

/**
 * A deterministic automaton as a file lists it, before anything is made of its language.
 *
 * @param notes what its reader has to tell
 * @param warnings where the file probably means something else
 * @param languageFault makes the error for a language that is of no use
 * @param colourFault makes the error for colours that do not fit
 */
public record Listing(
    ListedStates states,
    int start,
    Acceptance acceptance,
    Columns columns,
    Stated stated,
    List<String> notes,
    List<String> warnings,
    Function<String, InputException> languageFault,
    Function<String, InputException> colourFault) {}
