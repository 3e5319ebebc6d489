package org.twip.arithmetic;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SelectionTest {
  @Test
  void partsTheItemsAroundAnyRank() {
    Random random = new Random(11);
    for (int i = 0; i < 2000; i++) {
      int[] keys = random.ints(1 + random.nextInt(80), 0, 1 + random.nextInt(100)).toArray();
      assertSelects(keys.length, random.nextInt(keys.length), (p, q) -> keys[p] - keys[q]);
    }
  }

  @Test
  void staysLinearAgainstAnAdversary() {
    for (int length : new int[] {2000, 50_000}) {
      Adversary adversary = new Adversary(length);
      int[] items = IntStream.range(0, length).toArray();
      Selection.select(items, length, length / 2, adversary);
      long spent = adversary.comparisons;
      // More than the cheap budget shows that the median of medians was reached.
      assertTrue(spent > 5L * length && spent < 16L * length, spent + " for " + length);
      assertSelects(length, length / 2, (p, q) -> adversary.keys[p] - adversary.keys[q]);
    }
  }

  private static void assertSelects(int length, int rank, IntBinaryOperator order) {
    int[] items = IntStream.range(0, length).toArray();
    Selection.select(items, length, rank, order);
    for (int i = 0; i < length; i++) {
      assertTrue(order.applyAsInt(items[i], items[rank]) * Integer.signum(i - rank) >= 0);
    }
    Arrays.sort(items);
    assertArrayEquals(IntStream.range(0, length).toArray(), items);
  }

  /** Fixes each key as late as it can, so that whatever looks like a pivot is small (McIlroy). */
  private static final class Adversary implements IntBinaryOperator {
    final int[] keys;
    long comparisons;
    private int fixed;
    private int likelyPivot;

    Adversary(int length) {
      keys = new int[length];
      Arrays.fill(keys, length);
    }

    @Override
    public int applyAsInt(int p, int q) {
      comparisons++;
      if (isOpen(p) && isOpen(q)) {
        keys[p == likelyPivot ? p : q] = fixed++;
      }
      likelyPivot = isOpen(p) ? p : isOpen(q) ? q : likelyPivot;
      return keys[p] - keys[q];
    }

    private boolean isOpen(int item) {
      return keys[item] == keys.length;
    }
  }
}
