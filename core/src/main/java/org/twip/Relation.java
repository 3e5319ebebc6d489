package org.twip;

/** How the left side of a row compares with its right side. */
public enum Relation {
  /** {@code <=}. */
  AT_MOST("<="),
  /** {@code >=}. */
  AT_LEAST(">="),
  /** {@code =}. */
  EQUAL_TO("="),
  /** {@code <}, strictly. */
  LESS_THAN("<"),
  /** {@code >}, strictly. */
  GREATER_THAN(">");

  private final String symbol;

  Relation(String symbol) {
    this.symbol = symbol;
  }

  /** Returns the operator as the text and JSON formats write it. */
  public String symbol() {
    return symbol;
  }

  /** Tells whether equality is excluded. */
  public boolean isStrict() {
    return this == LESS_THAN || this == GREATER_THAN;
  }
}
