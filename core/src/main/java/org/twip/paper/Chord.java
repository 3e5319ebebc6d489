package org.twip.paper;

import org.twip.arithmetic.Fraction;
import org.twip.lattice.ShortestVectors;
import org.twip.polygon.Line;

/**
 * The line on which pieces stand, from x = {@code left} to x = {@code right}.
 *
 * @param vectors the queries for its slope, which all its pieces share
 */
public record Chord(Line line, Fraction left, Fraction right, ShortestVectors vectors) {
  public static Chord of(Line line, Fraction left, Fraction right) {
    return new Chord(line, left, right, new ShortestVectors(line.slope()));
  }
}
