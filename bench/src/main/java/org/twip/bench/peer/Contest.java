package org.twip.bench.peer;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.twip.bench.peer.Remote.Reply;
import org.twip.bench.process.Median;
import org.twip.bench.workload.Problem;
import org.twip.bench.workload.Workload;

/** Puts the first problems of one workload to solvers, one at a time, and scores the answers. */
public final class Contest {
  /** A solver gets no further problem once it has used so many time limits on a workload. */
  private static final int LIMITS_IN_BUDGET = 2;

  private final Workload workload;
  private final Duration limit;
  private final Path log;
  private final List<Problem> problems;
  private final Map<Integer, Judge> judges = new HashMap<>();

  /** Draws the problems. The limit is for each of them, and the log gets solvers' complaints. */
  public Contest(Workload workload, Duration limit, Path log) {
    this.workload = workload;
    this.limit = limit;
    this.log = log;
    this.problems = problems(workload);
  }

  /** The largest problems are few, since checking an answer takes far longer than finding it. */
  static List<Problem> problems(Workload workload) {
    return workload.problems(workload.size() < 100_000 ? 20 : 2);
  }

  /** Runs one solver, in a new child process after each time-out or crash. */
  public Score score(Contestant contestant) throws IOException, InterruptedException {
    List<Reply> replies = new ArrayList<>();
    while (hasMore(replies)) {
      try (Remote remote = new Remote(contestant, log)) {
        do {
          replies.add(remote.solve(workload, replies.size(), limit));
        } while (remote.isAlive() && hasMore(replies));
      }
    }
    return tally(contestant, replies);
  }

  private boolean hasMore(List<Reply> replies) {
    double most = (double) limit.toNanos();
    double spent = replies.stream().mapToDouble(reply -> Math.min(reply.nanos(), most)).sum();
    return replies.size() < problems.size() && spent < LIMITS_IN_BUDGET * most;
  }

  private Score tally(Contestant contestant, List<Reply> replies) {
    int right = 0;
    int wrong = 0;
    int timedOut = 0;
    int gaveUp = 0;
    int outOfRange = 0;
    List<Double> times = new ArrayList<>();
    for (int i = 0; i < replies.size(); i++) {
      Reply reply = replies.get(i);
      switch (reply.answer().kind()) {
        case OUT_OF_RANGE -> outOfRange++;
        case GAVE_UP -> gaveUp++;
        case TIMED_OUT -> {
          timedOut++;
          times.add(reply.nanos());
        }
        default -> {
          if (judges
              .computeIfAbsent(i, at -> new Judge(problems.get(at)))
              .accepts(reply.answer())) {
            right++;
          } else {
            wrong++;
          }
          times.add(reply.nanos());
        }
      }
    }
    boolean rounded = problems.stream().anyMatch(problem -> contestant.rounds(problem.bits()));
    double nanos = times.isEmpty() ? Double.NaN : Median.of(times);
    return new Score(right, wrong, timedOut, gaveUp, outOfRange, rounded, nanos);
  }
}
