package org.twip.bench.peer;

/**
 * How one solver did on one workload.
 *
 * @param right answers that are exactly right
 * @param wrong claims that are false
 * @param timedOut problems on which it was stopped
 * @param gaveUp problems on which it crashed, or ended without a claim
 * @param outOfRange problems whose numbers it cannot take
 * @param rounded whether it had to round some problem's numbers
 * @param nanos the median time of answers and time-outs: infinite if that is a time-out, and NaN if
 *     there were none
 */
public record Score(
    int right, int wrong, int timedOut, int gaveUp, int outOfRange, boolean rounded, double nanos) {
  /** Reads what {@link #encode} wrote. */
  public static Score decode(String text) {
    String[] words = text.split(" ", -1);
    return new Score(
        Integer.parseInt(words[0]),
        Integer.parseInt(words[1]),
        Integer.parseInt(words[2]),
        Integer.parseInt(words[3]),
        Integer.parseInt(words[4]),
        Boolean.parseBoolean(words[5]),
        Double.parseDouble(words[6]));
  }

  /** Returns the components in one line. */
  public String encode() {
    return "%s %s %s %s %s %s %s"
        .formatted(right, wrong, timedOut, gaveUp, outOfRange, rounded, nanos);
  }

  /** Returns the number of problems that it worked on. */
  public int tried() {
    return right + wrong + timedOut + gaveUp;
  }
}
