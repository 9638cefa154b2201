package org.sepaut.construct;

/** A raw update of witnesses, both as the paper states it and on ranks. */
interface WitnessRules {
  /** A witness after the raw update, whose value may be too high, and the rule that gave it. */
  record Raw(Witness witness, String rule) {}

  /** Reads a colour that witnesses of the space may hold, or colour 1. */
  Raw rawUpdate(WitnessSpace space, Witness b, int d);

  /** Returns the same update for the states that {@code cursor} walks through. */
  WitnessRows rows(WitnessCursor cursor, Colours colours);
}
