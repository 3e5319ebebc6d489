package org.twip.bench.workload;

import java.math.BigInteger;
import java.util.random.RandomGenerator;

/** Random numbers of given shapes. */
public final class Draw {
  private Draw() {}

  /** Returns a positive number of exactly so many bits, at most 62. */
  public static long word(RandomGenerator random, int bits) {
    return random.nextLong(1L << (bits - 1), 1L << bits);
  }

  /** Returns a positive number of exactly so many bits. */
  public static BigInteger wide(RandomGenerator random, int bits) {
    return upTo(random, bits).setBit(bits - 1);
  }

  /** Returns a number from 0 to just below the bound. */
  static BigInteger below(RandomGenerator random, BigInteger bound) {
    BigInteger number;
    do {
      number = upTo(random, bound.bitLength());
    } while (number.compareTo(bound) >= 0);
    return number;
  }

  private static BigInteger upTo(RandomGenerator random, int bits) {
    byte[] bytes = new byte[(bits + 7) / 8];
    random.nextBytes(bytes);
    return new BigInteger(1, bytes).shiftRight(8 * bytes.length - bits);
  }

  /** Returns a number from −bound to bound that is not zero. */
  static long nonZero(RandomGenerator random, long bound) {
    return random.nextLong(1, bound + 1) * (random.nextBoolean() ? 1 : -1);
  }

  /** Puts the values in a random order. */
  static void shuffle(RandomGenerator random, double[] values) {
    for (int i = values.length - 1; i > 0; i--) {
      int j = random.nextInt(i + 1);
      double held = values[i];
      values[i] = values[j];
      values[j] = held;
    }
  }
}
