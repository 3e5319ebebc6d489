package org.twip;

/** One of the two variables. */
public enum Variable {
  /** The first variable. */
  X,
  /** The second variable. */
  Y
}
