package org.sepaut.export.listed;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.sepaut.construct.Parity;
import org.sepaut.construct.Side;

/** What a file says of its automaton, beyond its states and colours. */
public record Stated(
    Origin origin,
    Optional<String> name,
    Optional<Parity> parity,
    Optional<Side> accepts,
    OptionalLong even,
    OptionalLong odd,
    OptionalLong vertices,
    Map<Integer, Long> atMost) {
  /** Where a file comes from, which tells what its silence means. */
  public enum Origin {
    /** HOA that sepaut wrote. A header that is absent has its default. */
    SEPAUT,
    /** HOA from elsewhere that has sepaut's header for the colours. */
    IMITATION,
    /** Any other HOA. */
    FOREIGN,
    /** A table, which tells its shape and nothing else. */
    TABLE
  }

  public static final Stated BY_A_TABLE =
      new Stated(
          Origin.TABLE,
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          OptionalLong.empty(),
          OptionalLong.empty(),
          OptionalLong.empty(),
          Map.of());

  public boolean hasOurHeaders() {
    return origin == Origin.SEPAUT || origin == Origin.IMITATION;
  }

  public OptionalLong bound(Side side) {
    return side == Side.EVEN ? even : odd;
  }
}
