package org.sepaut.export.game;

import it.unimi.dsi.fastutil.ints.IntSets;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.graph.DirectedPseudograph;
import org.jgrapht.graph.GraphDelegator;
import org.sepaut.construct.GameView;
import org.sepaut.construct.Side;

/**
 * Just as much of a JGraphT graph as its exporters ask for. A product has too many edges to be
 * copied into a real one.
 */
@SuppressWarnings("serial") // Never serialised.
public final class GameGraph extends GraphDelegator<Integer, GameGraph.Move> {
  public record Move(int source, int target, boolean chosen, Optional<Side> winner) {}

  private final GameView game;

  GameGraph(GameView game) {
    super(new DirectedPseudograph<>(Move.class));
    this.game = game;
  }

  String id(int index) {
    return "v" + game.identifier(index);
  }

  public static long edges(GameView game) {
    return IntStream.range(0, game.size())
        .mapToLong(index -> game.vertex(index).successors().size())
        .sum();
  }

  @Override
  public Set<Integer> vertexSet() {
    return IntSets.fromTo(0, game.size());
  }

  @Override
  public Set<Move> edgeSet() {
    return new AbstractSet<>() {
      @Override
      public Iterator<Move> iterator() {
        return IntStream.range(0, game.size())
            .boxed()
            .flatMap(GameGraph.this::movesFrom)
            .iterator();
      }

      @Override
      public int size() {
        return (int) edges(game);
      }
    };
  }

  private Stream<Move> movesFrom(int source) {
    GameView.Vertex vertex = game.vertex(source);
    return vertex.successors().stream()
        .map(target -> new Move(source, target, vertex.chosen().contains(target), vertex.winner()));
  }

  @Override
  public Integer getEdgeSource(Move move) {
    return move.source();
  }

  @Override
  public Integer getEdgeTarget(Move move) {
    return move.target();
  }
}
