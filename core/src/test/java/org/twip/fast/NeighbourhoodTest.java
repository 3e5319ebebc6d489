package org.twip.fast;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import org.twip.lattice.Vec;
import org.twip.polygon.Outcome;
import org.twip.polygon.Segment;

class NeighbourhoodTest {
  @Test
  void withRoomItHoldsOnlyWhatLiesWhollyInside() {
    Parallelogram room = new Parallelogram(Vec.ZERO, Vec.of(0, 10), Vec.of(10, 0));
    Neighbourhood near = new Neighbourhood(best(5, 0, 1), room);
    assertTrue(near.holds(best(4, -9, 9)));
    assertFalse(near.holds(best(4, -9, 11)));
    assertFalse(near.holds(best(4, -11, 9)));
    assertFalse(near.holds(best(-11, 0, 0)));
    assertFalse(near.holds(new Outcome.Open(Vec.UNIT_X)));
    assertFalse(new Neighbourhood(best(5, 0, 11), room).isRoomy());
  }

  @Test
  void withoutRoomItHoldsOnlyTheSameLevelOrRay() {
    Neighbourhood near = new Neighbourhood(best(5, 0, 3), null);
    assertTrue(near.holds(best(5, 1, 2)));
    assertFalse(near.holds(best(4, 1, 2)));
    Neighbourhood open = new Neighbourhood(new Outcome.Open(Vec.UNIT_X), null);
    assertTrue(open.holds(new Outcome.Open(Vec.UNIT_X)));
    assertFalse(open.holds(new Outcome.Open(Vec.of(1, 1))));
    assertFalse(open.holds(best(5, 0, 0)));
  }

  private static Outcome best(long x, long lowY, long highY) {
    return new Outcome.Best(
        new Segment(Vec.of(x, 0), Vec.UNIT_Y, BigInteger.valueOf(lowY), BigInteger.valueOf(highY)));
  }
}
