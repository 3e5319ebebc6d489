package org.twip.theorem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Orders of rows. Prune and search pairs neighbours, and takes its cheap pivots by place. */
enum Order {
  SHUFFLED,
  /** By angle, so that each pair crosses at a corner. */
  SORTED,
  /** Alternately from both ends of the sorted order, so that each pair crosses far outside. */
  ZIGZAG,
  /** Sorted pairs, rising and then falling: the classic bad case for a median of three. */
  ORGAN_PIPE;

  <T> List<T> arrange(List<T> sorted, Random random) {
    List<T> rows = new ArrayList<>(sorted);
    int size = sorted.size();
    switch (this) {
      case SHUFFLED -> Collections.shuffle(rows, random);
      case SORTED -> {}
      case ZIGZAG -> {
        for (int i = 0; i < size; i++) {
          rows.set(i, sorted.get(i % 2 == 0 ? i / 2 : size - 1 - i / 2));
        }
      }
      case ORGAN_PIPE -> {
        int front = 0;
        int back = size;
        for (int i = 0; i < size; i++) {
          rows.set(i % 4 < 2 ? front++ : --back, sorted.get(i));
        }
      }
    }
    return rows;
  }
}
