package org.twip.fast;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.twip.lattice.Vec;
import org.twip.polygon.HalfPlane;
import org.twip.polygon.Outcome;
import org.twip.polygon.Probe;
import org.twip.polygon.Segment;
import org.twip.polygon.Table;

/**
 * What a row must allow in order to leave an outcome standing: the ends of its optimal segment, and
 * the directions in which it is endless. A <em>roomy</em> neighbourhood is a parallelogram around
 * those ends.
 */
final class Neighbourhood {
  private final Outcome outcome;
  private final List<Vec> points = new ArrayList<>();
  private final List<Vec> directions = new ArrayList<>();
  private final Probe[] probes;
  private final @Nullable Parallelogram room;

  /** Takes the parallelogram only if it covers the outcome, which is not empty. */
  Neighbourhood(Outcome outcome, @Nullable Parallelogram offered) {
    this.outcome = outcome;
    if (outcome instanceof Outcome.Open open) {
      directions.add(open.ray());
    } else if (outcome instanceof Outcome.Best best) {
      Segment segment = best.points();
      addEnd(segment, segment.from(), segment.step().negate());
      if (!segment.isPoint()) {
        addEnd(segment, segment.to(), segment.step());
      }
      if (points.isEmpty()) {
        points.add(segment.base());
      }
    }
    probes = new Probe[points.size() + directions.size()];
    for (int i = 0; i < probes.length; i++) {
      int direction = i - points.size();
      probes[i] = direction < 0 ? Probe.at(points.get(i)) : Probe.toward(directions.get(direction));
    }
    room = offered != null && isCovered(outcome, offered) ? offered : null;
  }

  private void addEnd(Segment segment, @Nullable BigInteger end, Vec outward) {
    if (end == null) {
      directions.add(outward);
    } else {
      points.add(segment.at(end));
    }
  }

  boolean isRoomy() {
    return room != null;
  }

  Neighbourhood withoutRoom() {
    return new Neighbourhood(outcome, null);
  }

  /** Lists those of some rows that may cut into this, and returns their number. */
  int suspects(Table table, int from, int to, int[] found) {
    if (room != null) {
      return room.suspects(table, from, to, found);
    }
    int count = 0;
    for (int row = from; row < to; row++) {
      if (!isCleared(table, row)) {
        found[count++] = row;
      }
    }
    return count;
  }

  private boolean isCleared(Table table, int row) {
    for (Probe probe : probes) {
      if (!probe.clears(table, row)) {
        return false;
      }
    }
    return true;
  }

  /** Tells exactly whether a row cuts off part of the outcome itself. */
  boolean isViolatedBy(Table table, int index) {
    if (isCleared(table, index)) {
      return false;
    }
    HalfPlane row = table.get(index);
    return points.stream().anyMatch(point -> row.slack(point).signum() < 0)
        || directions.stream().anyMatch(direction -> row.dot(direction).signum() > 0);
  }

  /** Tells whether the outcome of more rows lies within, so that only suspects can change it. */
  boolean holds(Outcome later) {
    if (room != null) {
      return isCovered(later, room);
    }
    if (outcome instanceof Outcome.Best before && later instanceof Outcome.Best after) {
      return after.level().equals(before.level());
    }
    return later.equals(outcome);
  }

  private static boolean isCovered(Outcome outcome, Parallelogram room) {
    if (!(outcome instanceof Outcome.Best best)) {
      return false;
    }
    Segment segment = best.points();
    BigInteger from = segment.from();
    BigInteger to = segment.to();
    return from != null
        && to != null
        && room.covers(segment.at(from))
        && (from.equals(to) || room.covers(segment.at(to)));
  }
}
