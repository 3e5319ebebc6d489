package org.twip;

import java.math.BigInteger;
import java.util.Objects;
import java.util.Optional;

/**
 * A number of points, which may be infinite.
 *
 * @param value the number; empty if it is infinite
 */
public record Count(Optional<BigInteger> value) {
  static final Count INFINITE = new Count(Optional.empty());

  /** Checks that the number is not null or negative. */
  public Count {
    Objects.requireNonNull(value, "value");
    if (value.isPresent() && value.get().signum() < 0) {
      throw new IllegalArgumentException("a count cannot be negative");
    }
  }

  static Count of(BigInteger value) {
    return new Count(Optional.of(value));
  }

  /** Tells whether there are infinitely many points. */
  public boolean isInfinite() {
    return value.isEmpty();
  }

  /** Returns the number in decimal, or {@code infinite}. */
  @Override
  public String toString() {
    return value.isPresent() ? value.get().toString() : "infinite";
  }
}
