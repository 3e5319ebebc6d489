package org.twip.arithmetic;

/** Says that a result does not fit a machine word. Whoever uses {@link Words} catches it. */
public final class WordOverflow extends Exception {
  private static final long serialVersionUID = 1;

  /** Has no stack trace, since it only sends the work to wider arithmetic. */
  @SuppressWarnings("StaticAssignmentOfThrowable")
  static final WordOverflow INSTANCE = new WordOverflow();

  private WordOverflow() {
    super("a result does not fit 64 bits", null, false, false);
  }
}
