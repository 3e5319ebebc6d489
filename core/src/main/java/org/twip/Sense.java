package org.twip;

/** Which way an objective improves. */
public enum Sense {
  /** Greater is better. */
  MAX,
  /** Less is better. */
  MIN
}
