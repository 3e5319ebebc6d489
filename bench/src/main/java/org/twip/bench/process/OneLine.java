package org.twip.bench.process;

/** The yardstick for starting up: a program that prints one line. */
public final class OneLine {
  private OneLine() {}

  /** Prints the line. */
  public static void main(String[] args) {
    System.out.println("one line");
  }
}
