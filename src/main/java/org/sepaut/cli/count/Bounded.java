package org.sepaut.cli.count;

import java.util.OptionalLong;
import org.sepaut.cli.args.Option;
import org.sepaut.construct.Convention;
import org.sepaut.construct.GameClass;
import org.sepaut.construct.Side;

/** What a bound is on. */
enum Bounded {
  EVEN(Option.EVEN_LIST, "even vertices", "e"),
  ODD(Option.ODD_LIST, "odd vertices", "o"),
  VERTICES(Option.VERTICES_LIST, "vertices", "n");

  final Option option;
  final String title;
  final String letter;

  Bounded(Option option, String title, String letter) {
    this.option = option;
    this.title = title;
    this.letter = letter;
  }

  static Bounded of(Side side) {
    return side == Side.EVEN ? EVEN : ODD;
  }

  /** Returns the bound that the kinds are built for. */
  static Bounded deciding(Convention convention) {
    GameClass games = convention.games();
    return games.bound(convention.target()).isEmpty() && games.vertices().isPresent()
        ? VERTICES
        : of(convention.target());
  }

  int least() {
    return this == VERTICES ? 1 : 0;
  }

  OptionalLong in(GameClass games) {
    return this == VERTICES ? games.vertices() : this == EVEN ? games.even() : games.odd();
  }
}
