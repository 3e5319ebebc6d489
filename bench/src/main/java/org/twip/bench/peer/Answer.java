package org.twip.bench.peer;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** What a solver says of a problem, and how that travels as one line from a child process. */
record Answer(Kind kind, List<BigInteger> numbers) {
  enum Kind {
    /** An optimal point: x and y. */
    POINT,
    /** The optimal value alone. */
    VALUE,
    INFEASIBLE,
    UNBOUNDED,
    /** The solver stopped with an error, or without a claim. */
    GAVE_UP,
    /** The problem cannot be put to the solver, or the solver refuses its numbers. */
    OUT_OF_RANGE,
    /** The solver was stopped at the time limit. */
    TIMED_OUT
  }

  static Answer of(Kind kind, BigInteger... numbers) {
    return new Answer(kind, List.of(numbers));
  }

  /** Returns the lattice point nearest to what a floating-point solver gives. */
  static Answer rounded(BigDecimal x, BigDecimal y) {
    return of(Kind.POINT, nearest(x), nearest(y));
  }

  private static BigInteger nearest(BigDecimal number) {
    return number.setScale(0, RoundingMode.HALF_EVEN).toBigIntegerExact();
  }

  static Answer decode(String line) {
    String[] words = line.split(" ", -1);
    return new Answer(
        Kind.valueOf(words[0]), Arrays.stream(words).skip(1).map(BigInteger::new).toList());
  }

  String encode() {
    return kind + numbers.stream().map(number -> " " + number).collect(Collectors.joining());
  }
}
