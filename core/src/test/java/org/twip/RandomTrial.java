package org.twip;

import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.twip.Problems.Problem;

/** Runs seeded problems through both methods and verifies each proof. It stops at a fault. */
public final class RandomTrial {
  private RandomTrial() {}

  /** Takes the number of problems. */
  public static void main(String[] arguments) {
    System.out.println("agreed and verified: " + run(Long.parseLong(arguments[0])));
  }

  /** Returns how many answers of each kind there were. */
  static Map<String, Long> run(long count) {
    return LongStream.range(0, count)
        .parallel()
        .mapToObj(seed -> solve(seed).getClass().getSimpleName())
        .collect(Collectors.groupingBy(kind -> kind, TreeMap::new, Collectors.counting()));
  }

  private static Result solve(long seed) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L);
    Problem problem = seed % 100 == 0 ? manyRows(random) : Problems.any(random);
    Objective objective = random.nextInt(20) == 0 ? Objective.NONE : problem.objective();
    try {
      return Answers.verified(problem.region(), objective);
    } catch (AssertionError | RuntimeException fault) {
      throw new AssertionError("problem " + seed, fault);
    }
  }

  private static Problem manyRows(Random random) {
    int bits = 2 + random.nextInt(30);
    Problem disc = Problems.disc(random, 200 + random.nextInt(800), bits, random.nextInt(bits));
    return random.nextBoolean() ? disc : Problems.disguised(random, disc, 1 + random.nextInt(16));
  }
}
