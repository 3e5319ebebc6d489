package org.twip.survey;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.twip.arithmetic.Integers;
import org.twip.lattice.Vec;
import org.twip.polygon.HalfPlane;
import org.twip.survey.SortedEnvelope.Slab;

/**
 * The upper hull of the lattice points under an envelope, in O(φ) operations for each piece.
 *
 * <p>Under one roof, a corner of the hull has less slack than every point to its left, or than
 * every point to its right. From one such record to the next is the shortest step that uses up some
 * slack and no more than there is, and Euclid's algorithm on the roof's slope yields these steps in
 * order. Under 7x + 10y ≤ 9, from (0, 0) with slack 9, the step (1, 0) uses 7, and then (3, -2)
 * uses 1, twice: the corners are (0, 0), (1, 0) and (7, -4).
 */
final class UpperChain {
  private final List<Vec> corners = new ArrayList<>();

  private UpperChain() {}

  /** Returns the corners over the columns x = first, …, last, from left to right. */
  static List<Vec> under(SortedEnvelope envelope, BigInteger first, BigInteger last) {
    UpperChain chain = new UpperChain();
    envelope.forEachSlab(first, last, chain::add);
    return chain.corners;
  }

  private void add(Slab slab) {
    List<Vec> fromLeft = records(slab);
    fromLeft.forEach(this::add);
    BigInteger reached = fromLeft.get(fromLeft.size() - 1).x();
    if (reached.compareTo(slab.last()) < 0) {
      HalfPlane roof = slab.roof();
      HalfPlane mirrored = new HalfPlane(roof.a().negate(), roof.b(), roof.c());
      List<Vec> fromRight =
          records(new Slab(mirrored, slab.last().negate(), reached.add(ONE).negate()));
      for (int i = fromRight.size() - 1; i >= 0; i--) {
        add(new Vec(fromRight.get(i).x().negate(), fromRight.get(i).y()));
      }
    }
  }

  /** Adds a point right of all the others, and drops those that are then no corners. */
  private void add(Vec point) {
    for (int last = corners.size() - 1; last > 0; last--) {
      Vec corner = corners.get(last);
      if (corner.minus(corners.get(last - 1)).cross(point.minus(corner)).signum() < 0) {
        break;
      }
      corners.remove(last);
    }
    corners.add(point);
  }

  /** Walks from the top of the first column to the first point of least slack, corner by corner. */
  private static List<Vec> records(Slab slab) {
    HalfPlane roof = slab.roof();
    BigInteger height = roof.c().subtract(roof.a().multiply(slab.first()));
    Vec point = new Vec(slab.first(), Integers.floorDiv(height, roof.b()));
    BigInteger slack = height.subtract(roof.b().multiply(point.y()));
    // A basis of the lattice: the step "up" uses slack, and the step "down" frees some.
    Vec up = new Vec(ONE, Integers.floorDiv(roof.a(), roof.b()).negate());
    Vec down = new Vec(ZERO, ONE.negate());
    BigInteger used = roof.dot(up);
    BigInteger freed = roof.b();
    List<Vec> records = new ArrayList<>(List.of(point));
    while (used.signum() > 0 && point.x().add(up.x()).compareTo(slab.last()) <= 0) {
      if (used.compareTo(slack) <= 0) {
        BigInteger room = slab.last().subtract(point.x());
        BigInteger times = Integers.floorDiv(slack, used).min(Integers.floorDiv(room, up.x()));
        point = point.plus(times, up);
        slack = slack.subtract(times.multiply(used));
        records.add(point);
      } else if (freed.compareTo(used) > 0) {
        BigInteger times = Integers.floorDiv(freed.subtract(ONE), used);
        down = down.plus(times, up);
        freed = freed.subtract(times.multiply(used));
      } else {
        // Stops at the first step that fits the slack, or the last that still uses some.
        BigInteger toFit = Integers.ceilDiv(used.subtract(slack), freed);
        BigInteger times = toFit.min(Integers.floorDiv(used.subtract(ONE), freed)).max(ONE);
        up = up.plus(times, down);
        used = used.subtract(times.multiply(freed));
      }
    }
    return records;
  }
}
