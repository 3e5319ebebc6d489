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

/**
 * What a row must allow in order to leave a sample's outcome standing: the ends of its optimal
 * segment, and the directions in which it is endless. Each end may have a box around it.
 */
final class Neighbourhood {
  private final Outcome outcome;
  private final Radii radii;
  private final List<Vec> points = new ArrayList<>();
  private final List<Vec> directions = new ArrayList<>();
  private final List<Probe> probes = new ArrayList<>();

  Neighbourhood(Outcome outcome, Radii radii) {
    this.outcome = outcome;
    this.radii = radii;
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
    for (Vec point : points) {
      probes.add(Probe.around(point, radii.x(), radii.y()));
    }
    for (Vec direction : directions) {
      probes.add(Probe.toward(direction));
    }
  }

  private void addEnd(Segment segment, @Nullable BigInteger end, Vec outward) {
    if (end == null) {
      directions.add(outward);
    } else {
      points.add(segment.at(end));
    }
  }

  Neighbourhood withoutBoxes() {
    return new Neighbourhood(outcome, Radii.NONE);
  }

  boolean hasBoxes() {
    return !radii.equals(Radii.NONE);
  }

  /** Returns the probes: a row that all of them clear holds throughout the neighbourhood. */
  List<Probe> probes() {
    return probes;
  }

  /** Tells exactly whether a row cuts off part of the outcome itself. */
  boolean isViolatedBy(HalfPlane row) {
    for (Vec point : points) {
      if (row.slack(point).signum() < 0) {
        return true;
      }
    }
    for (Vec direction : directions) {
      if (row.dot(direction).signum() > 0) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether the outcome of more rows lies within, so that no cleared row can change it. */
  boolean holds(Outcome later) {
    if (!(outcome instanceof Outcome.Best before && later instanceof Outcome.Best after)) {
      return later.equals(outcome);
    }
    Segment segment = after.points();
    return after.level().equals(before.level())
        || (isInBox(segment, segment.from()) && isInBox(segment, segment.to()));
  }

  private boolean isInBox(Segment segment, @Nullable BigInteger end) {
    for (int i = 0; end != null && i < points.size(); i++) {
      if (probes.get(i).reaches(segment.at(end).minus(points.get(i)))) {
        return true;
      }
    }
    return false;
  }
}
