package org.twip;

import java.math.BigInteger;
import java.util.Optional;
import org.twip.lattice.Vec;
import org.twip.polygon.Segment;

/**
 * The points base + k·step for k in a range that is not empty, and the choice among them. The
 * step's first nonzero coordinate is made positive.
 *
 * @param continuous whether k takes real values, or only integers
 */
record OptimalSet(
    Point base, Point step, Optional<Rational> from, Optional<Rational> to, boolean continuous) {

  private static final Rational HALF = Rational.of(1, 2);

  OptimalSet {
    if ((step.x().signum() != 0 ? step.x() : step.y()).signum() < 0) {
      Optional<Rational> oldFrom = from;
      step = new Point(step.x().negate(), step.y().negate());
      from = to.map(Rational::negate);
      to = oldFrom.map(Rational::negate);
    }
  }

  static OptimalSet of(Point point) {
    return new OptimalSet(point, Optima.ONE.step(), Optima.ONE.from(), Optima.ONE.to(), false);
  }

  static OptimalSet of(Segment segment) {
    if (segment.isPoint()) {
      return of(Conversions.point(segment.at(segment.nearest())));
    }
    return new OptimalSet(
        Conversions.point(segment.base()),
        Conversions.point(segment.step()),
        Optional.ofNullable(segment.from()).map(Rational::of),
        Optional.ofNullable(segment.to()).map(Rational::of),
        false);
  }

  Point at(Rational k) {
    return k.signum() == 0
        ? base
        : new Point(base.x().add(k.multiply(step.x())), base.y().add(k.multiply(step.y())));
  }

  /** Returns the same points from the canonical one: nearest the origin, least x, least y. */
  OptimalSet centered() {
    if (from.isPresent() && from.equals(to)) {
      return of(at(from.get()));
    }
    Rational k = dot(base, step).divide(dot(step, step)).negate();
    k = continuous ? k : Rational.of(k.subtract(HALF).ceiling());
    k = from.isPresent() && k.compareTo(from.get()) < 0 ? from.get() : k;
    Rational chosen = to.isPresent() && k.compareTo(to.get()) > 0 ? to.get() : k;
    return new OptimalSet(
        at(chosen),
        step,
        from.map(end -> end.subtract(chosen)),
        to.map(end -> end.subtract(chosen)),
        continuous);
  }

  /** Returns the points at which a form is greatest; empty if it rises without end. */
  Optional<OptimalSet> best(Vec form) {
    int trend = trend(form);
    return trend == 0 ? Optional.of(this) : (trend > 0 ? to : from).map(end -> of(at(end)));
  }

  /** Returns the way along the points in which a form rises, in coprime integers. */
  Vec rising(Vec form) {
    return Conversions.direction(step.x(), step.y())
        .primitive()
        .times(BigInteger.valueOf(trend(form)));
  }

  Optima optima() {
    return new Optima(step, from, to, continuous);
  }

  private int trend(Vec form) {
    return dot(Conversions.point(form), step).signum();
  }

  static Rational dot(Point first, Point second) {
    return first.x().multiply(second.x()).add(first.y().multiply(second.y()));
  }
}
