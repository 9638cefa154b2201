package org.sepaut.cli.count;

import java.math.BigInteger;
import org.sepaut.construct.Automaton;
import org.sepaut.construct.Convention;

final class Sinks {
  static BigInteger counted(BigInteger s, Convention c) {
    return c.countedStates(s);
  }

  static Automaton merged(Automaton a, Convention c) {
    return c.withSinksMerged(a);
  }
}
