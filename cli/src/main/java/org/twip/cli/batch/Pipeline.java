package org.twip.cli.batch;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.function.Function;

/**
 * One thread reads chunks, a pool answers them, and the caller prints them in order. The reader
 * needs room for each chunk, which comes back when it is printed, so memory does not grow with the
 * input.
 */
final class Pipeline {
  /** Each thread has room for this many small chunks, or for one large one. */
  private static final int ROOM_PER_THREAD = 16;

  private static final int CHARACTERS_PER_ROOM = 1 << 17;

  private final BlockingQueue<Future<Optional<Done>>> order = new LinkedBlockingQueue<>();
  private final Semaphore room;
  private final ExecutorService pool;

  /** What takes the answers, in order. */
  @FunctionalInterface
  interface Sink {
    void accept(Answers answers) throws IOException;
  }

  private record Done(Answers answers, int room) {}

  private Pipeline(int threads) {
    room = new Semaphore(threads * ROOM_PER_THREAD);
    pool = Executors.newFixedThreadPool(threads, Pipeline::daemon);
  }

  /** Answers every chunk. With one thread, that is the caller's. */
  static void run(int threads, Chunker chunker, Function<Chunk, Answers> work, Sink sink)
      throws IOException {
    if (threads == 1) {
      for (Optional<Chunk> chunk = chunker.next(); chunk.isPresent(); chunk = chunker.next()) {
        sink.accept(work.apply(chunk.get()));
      }
      return;
    }
    Pipeline pipeline = new Pipeline(threads);
    Thread reader = daemon(() -> pipeline.read(chunker, work));
    reader.start();
    try {
      pipeline.print(sink);
    } finally {
      reader.interrupt();
      pipeline.pool.shutdownNow();
    }
  }

  private void read(Chunker chunker, Function<Chunk, Answers> work) {
    try {
      for (Optional<Chunk> next = chunker.next(); next.isPresent(); next = chunker.next()) {
        Chunk chunk = next.get();
        int needed = (int) Math.min(ROOM_PER_THREAD, 1 + chunk.characters() / CHARACTERS_PER_ROOM);
        room.acquire(needed);
        order.add(pool.submit(() -> Optional.of(new Done(work.apply(chunk), needed))));
      }
      order.add(CompletableFuture.completedFuture(Optional.empty()));
    } catch (InterruptedException | RuntimeException | Error failure) {
      order.add(CompletableFuture.failedFuture(failure));
    }
  }

  private void print(Sink sink) throws IOException {
    try {
      for (Optional<Done> done = order.take().get(); done.isPresent(); done = order.take().get()) {
        sink.accept(done.get().answers());
        room.release(done.get().room());
      }
    } catch (InterruptedException stop) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    } catch (ExecutionException failure) {
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw failure.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(failure);
    }
  }

  private static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "twip-batch");
    thread.setDaemon(true);
    // Every task reports its own failure. What is left is an idle thread that met a full heap.
    thread.setUncaughtExceptionHandler((idle, failure) -> {});
    return thread;
  }
}
