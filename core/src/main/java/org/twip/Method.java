package org.twip;

/** How to search. Every method gives the same optimum and point, in O(m + φ) operations. */
public enum Method {
  /** Fast stages with constant budgets, and then the paper's algorithm if they give up. */
  AUTO,
  /** The algorithm of Eisenbrand and Laue alone. */
  PAPER
}
