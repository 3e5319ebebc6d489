package org.twip.cli.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.twip.formats.InputException;
import org.twip.formats.LineSplitter;

/**
 * Cuts the input into chunks of a few milliseconds' work, judged by the last one: easy lines then
 * share the cost of a hand-over, and hard ones spread over the threads. A chunk never waits for
 * more input, so a caller that sends one line gets its answer.
 */
final class Chunker {
  private static final long TARGET_NANOS = 4_000_000;
  private static final int MOST_LINES = 2048;
  private static final int MOST_CHARACTERS = 1 << 18;

  private final LineSplitter splitter;
  private volatile long size = 1;

  Chunker(LineSplitter splitter) {
    this.splitter = splitter;
  }

  /** Returns the next chunk, or nothing at the end. It is for one thread at a time. */
  Optional<Chunk> next() {
    long first = splitter.lineNumber() + 1;
    long wanted = size;
    List<String> lines = new ArrayList<>();
    long characters = 0;
    try {
      do {
        Optional<String> line = splitter.next();
        if (line.isEmpty()) {
          break;
        }
        lines.add(line.get());
        characters += line.get().length();
      } while (lines.size() < wanted && characters < MOST_CHARACTERS && splitter.isReady());
    } catch (InputException failure) {
      if (failure.line() == 0) {
        throw failure; // The stream is broken. Only a chunk's first line reads from it.
      }
      String message = "line " + failure.line() + ": " + failure.reason();
      return Optional.of(new Chunk(first, lines, characters, message));
    }
    return lines.isEmpty()
        ? Optional.empty()
        : Optional.of(new Chunk(first, lines, characters, null));
  }

  /** Answers a chunk, and sizes later ones by how long that took. Any thread may call it. */
  Answers timed(Chunk chunk, Tasks tasks) {
    long start = System.nanoTime();
    Answers answers = tasks.answer(chunk);
    long count = chunk.lines().size();
    long fitting = count * TARGET_NANOS / Math.max(1, System.nanoTime() - start);
    size = Math.max(1, Math.min(fitting, Math.min(4 * count, MOST_LINES)));
    return answers;
  }
}
