package org.twip.bench.jmh;

import java.util.ArrayList;
import java.util.List;

/** Hands out inputs in turn and without end, so that no result is cached and no branch learnt. */
final class Cycle<T> {
  private final List<T> inputs = new ArrayList<>();
  private int position;

  void add(T input) {
    inputs.add(input);
  }

  T next() {
    if (position == inputs.size()) {
      position = 0;
    }
    return inputs.get(position++);
  }
}
