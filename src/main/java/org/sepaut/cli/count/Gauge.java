package org.sepaut.cli.count;

import java.math.BigInteger;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.sepaut.construct.Automaton;
import org.sepaut.construct.Convention;
import org.sepaut.construct.Derived;
import org.sepaut.construct.Execution;
import org.sepaut.construct.LimitException;
import org.sepaut.construct.StateLimitException;

/** Measures kinds and files alike. A figure past a limit is left out, with a warning. */
record Gauge(List<Measure> measures, Execution execution, Consumer<String> warnings) {
  /** Returns the figures beyond {@link Measure#STATES}. */
  Map<Measure, BigInteger> of(String name, Supplier<Automaton> source, Convention convention) {
    Map<Measure, BigInteger> figures = new EnumMap<>(Measure.class);
    if (measures.size() > 1) {
      attempt(name + " is not measured", () -> Derived.reachable(source.get(), execution))
          .ifPresent(
              automaton -> {
                for (Measure measure : measures.subList(1, measures.size())) {
                  attempt(
                          measure == Measure.MINIMAL
                              ? name + " is not minimised"
                              : name + " gets no " + measure + " figure",
                          () -> figure(measure, automaton, convention))
                      .ifPresent(figure -> figures.put(measure, figure));
                }
              });
    }
    return figures;
  }

  private BigInteger figure(Measure measure, Automaton reachable, Convention convention) {
    if (measure.delay().isPresent()) {
      OptionalLong delay = measure.delay().get().of(reachable, execution);
      return delay.isPresent() ? BigInteger.valueOf(delay.getAsLong()) : Measure.NEVER;
    }
    Automaton counted = Sinks.merged(reachable, convention);
    return Sinks.counted(
        BigInteger.valueOf(
            measure == Measure.MINIMAL
                ? Derived.minimised(counted, execution).size()
                : counted.size()),
        convention);
  }

  <T> Optional<T> attempt(String otherwise, Supplier<T> job) {
    try {
      return Optional.of(job.get());
    } catch (StateLimitException e) {
      warnings.accept(
          otherwise + ": it has more states than --max-states " + execution.maxStates());
    } catch (LimitException e) {
      warnings.accept(otherwise + ": " + e.getMessage());
    } catch (OutOfMemoryError e) {
      warnings.accept(otherwise + ": out of memory");
    }
    return Optional.empty();
  }
}
