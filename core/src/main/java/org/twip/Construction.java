package org.twip;

import java.util.List;
import java.util.Objects;

/**
 * The steps that the paper's algorithm takes on a problem, in the user's coordinates, for teaching
 * and for pictures. Where the region is unbounded, the algorithm closes it far away, and a point
 * here may lie there.
 *
 * @param chordStart a real point of worst objective value
 * @param chordEnd a real point of best objective value
 * @param pieces the four pieces, in the order in which they are searched
 */
public record Construction(Point chordStart, Point chordEnd, List<Piece> pieces) {
  /** Copies the list and checks that no component is null. */
  public Construction {
    Objects.requireNonNull(chordStart, "chordStart");
    Objects.requireNonNull(chordEnd, "chordEnd");
    pieces = List.copyOf(pieces);
  }

  /**
   * One of the four pieces.
   *
   * @param name {@code upper right}, {@code lower right}, {@code upper left} or {@code lower left},
   *     as seen with the objective improving to the right
   * @param triangle the chord's end in this piece, the foot of the top on the chord, and the top:
   *     the point of this side that lies farthest from the chord
   * @param cut the ends of the segment behind which the piece's best lattice point must lie, from
   *     the chord to the boundary; empty if the whole piece is flat
   * @param direction the thin direction of what is left
   * @param lines the values of direction·(x, y) on the lattice lines that are searched
   */
  public record Piece(
      String name, List<Point> triangle, List<Point> cut, Point direction, List<Rational> lines) {
    /** Copies the lists and checks that no component is null. */
    public Piece {
      Objects.requireNonNull(name, "name");
      Objects.requireNonNull(direction, "direction");
      triangle = List.copyOf(triangle);
      cut = List.copyOf(cut);
      lines = List.copyOf(lines);
    }
  }
}
