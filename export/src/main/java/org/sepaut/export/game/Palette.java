package org.sepaut.export.game;

import org.sepaut.construct.Side;

/** Light and dark shades of Okabe and Ito's blue and vermilion, which everyone can tell apart. */
public final class Palette {
  private Palette() {}

  public static String light(Side side) {
    return side == Side.EVEN ? "#cfe6f5" : "#fbdcc4";
  }

  public static String dark(Side side) {
    return side == Side.EVEN ? "#0072b2" : "#d55e00";
  }
}
