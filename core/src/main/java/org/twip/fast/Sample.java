package org.twip.fast;

/**
 * One index from each of some equal stretches. The place within a stretch comes from a fixed hash,
 * so that a sample is even on sorted rows, blind to periods, and the same on every run.
 *
 * @param size the number of stretches
 * @param stretch the length of each, below 2^62
 */
record Sample(long size, long stretch) {
  long index(long place) {
    long hash = (place + size) * 0x9E3779B97F4A7C15L;
    hash = (hash ^ (hash >>> 32)) * 0xD6E8FEB86659FD93L;
    // The high word of (a number below 2^63) · 2·stretch lies in [0, stretch).
    return place * stretch + Math.multiplyHigh(hash >>> 1, 2 * stretch);
  }
}
