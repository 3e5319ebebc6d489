package org.twip.proof;

import java.math.BigInteger;
import java.util.SortedSet;
import java.util.TreeSet;
import org.twip.arithmetic.Fraction;
import org.twip.lattice.Basis;
import org.twip.lattice.ShortestVectors.Shortest;
import org.twip.paper.Partition;
import org.twip.polygon.LatticeLine;
import org.twip.polygon.Megiddo;
import org.twip.polygon.Polygon;
import org.twip.polygon.Side;
import org.twip.polygon.Table;

/**
 * From rows with no lattice point, a bounded number that still have none, in O(m + φ) operations:
 * those that bound the range of a flat direction, and two for each lattice line in that range.
 */
final class Handful {
  /** No more rows than this are a handful as they are. */
  private static final int SMALL = 12;

  private Handful() {}

  static SortedSet<Integer> of(Table table) {
    SortedSet<Integer> rows = new TreeSet<>();
    if (table.size() <= SMALL) {
      for (int row = 0; row < table.size(); row++) {
        rows.add(row);
      }
      return rows;
    }
    Basis flat =
        Partition.of(new Polygon(table, Basis.STANDARD))
            .map(Handful::flatBasis)
            .orElse(Basis.STANDARD);
    Polygon polygon = new Polygon(table, flat);
    Megiddo.End right = Megiddo.rightmost(polygon);
    rows.addAll(right.rows());
    if (right.vertex().isPresent()) {
      Megiddo.End left = Megiddo.leftmost(polygon);
      rows.addAll(left.rows());
      BigInteger last = right.vertex().get().x().floor();
      BigInteger value = left.vertex().orElseThrow().x().ceiling();
      for (; value.compareTo(last) <= 0; value = value.add(BigInteger.ONE)) {
        rows.addAll(new LatticeLine(flat, value).cut(table).bindingRows());
      }
    }
    return rows;
  }

  /**
   * The polygon holds a triangle of its greater height and half its width, whose shortest vector is
   * therefore below F. It lies in a parallelogram of twice those sides: at most 9 lines.
   */
  private static Basis flatBasis(Partition partition) {
    Fraction height = partition.top(Side.UPPER).height().max(partition.top(Side.LOWER).height());
    Fraction halfWidth =
        partition.chord().right().minus(partition.chord().left()).over(BigInteger.TWO);
    Shortest shortest = partition.chord().vectors().shortest(height, halfWidth);
    return Basis.of(shortest.thin(), shortest.partner());
  }
}
