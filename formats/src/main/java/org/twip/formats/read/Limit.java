package org.twip.formats.read;

import java.math.BigInteger;
import org.twip.Rational;
import org.twip.formats.scan.Place;

/**
 * A right side or a bound in LP or MPS, where infinity has two spellings.
 *
 * @param value the number; for the word, its sign
 * @param spelling how it was written
 * @param place where it stands
 */
record Limit(Rational value, Spelling spelling, Place place) {
  private static final Rational HUGE = Rational.of(BigInteger.TEN.pow(30));

  enum Spelling {
    /** A number that stands for itself. */
    PLAIN,
    /** A number from 1e30 on, with an exponent. It is infinite where that makes it no limit. */
    HUGE,
    /** The word inf or infinity. */
    INFINITE
  }

  static Limit number(Rational value, String text, Place place) {
    boolean huge =
        (text.indexOf('e') >= 0 || text.indexOf('E') >= 0) && value.abs().compareTo(HUGE) >= 0;
    return new Limit(value, huge ? Spelling.HUGE : Spelling.PLAIN, place);
  }

  static Limit infinite(boolean minus, Place place) {
    return new Limit(Rational.of(minus ? -1 : 1), Spelling.INFINITE, place);
  }
}
