package org.twip.cli.batch;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Semaphore;
import java.util.function.Function;

/**
 * Each thread reads a chunk, answers it, and prints whatever is then ready in order. So a chunk
 * stays with one core, and no thread has to be woken for it. A chunk needs room, which comes back
 * when it is printed, so memory does not grow with the input.
 */
final class Pipeline {
  /** Each thread has room for this many small chunks, or for one large one. */
  private static final int ROOM_PER_THREAD = 16;

  private static final int CHARACTERS_PER_ROOM = 1 << 17;

  private final Chunker chunker;
  private final Function<Chunk, Answers> work;
  private final Sink sink;
  private final Semaphore room;
  private final Object reading = new Object();
  private final Object printing = new Object();

  /** A place for each chunk that is read but not printed. An empty one is the end of the input. */
  private final Queue<CompletableFuture<Optional<Done>>> order = new ConcurrentLinkedQueue<>();

  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private boolean exhausted;

  /** What takes the answers, in order and from one thread at a time. */
  @FunctionalInterface
  interface Sink {
    void accept(Answers answers) throws IOException;
  }

  private record Done(Answers answers, int room) {}

  private Pipeline(int threads, Chunker chunker, Function<Chunk, Answers> work, Sink sink) {
    this.chunker = chunker;
    this.work = work;
    this.sink = sink;
    room = new Semaphore(threads * ROOM_PER_THREAD);
  }

  /** Answers every chunk. A failure is thrown once the answers before it are printed. */
  static void run(int threads, Chunker chunker, Function<Chunk, Answers> work, Sink sink)
      throws IOException {
    Pipeline pipeline = new Pipeline(threads, chunker, work, sink);
    List<Thread> workers = new ArrayList<>();
    try {
      while (workers.size() < threads) {
        Thread worker = new Thread(pipeline::serve, "twip-batch");
        worker.setDaemon(true); // It may be waiting for input when the output fails.
        workers.add(worker);
        worker.start();
      }
      pipeline.await();
    } finally {
      workers.forEach(Thread::interrupt);
    }
  }

  private void serve() {
    try {
      for (boolean more = true; more && !ended.isDone(); printReady()) {
        CompletableFuture<Optional<Done>> place = new CompletableFuture<>();
        try {
          Optional<Chunk> next = read(place);
          more = next.isPresent();
          place.complete(next.map(chunk -> new Done(work.apply(chunk), roomFor(chunk))));
        } catch (InterruptedException | RuntimeException | Error failure) {
          more = false;
          place.completeExceptionally(failure);
        }
      }
    } catch (RuntimeException | Error failure) {
      ended.completeExceptionally(failure);
    }
  }

  private Optional<Chunk> read(CompletableFuture<Optional<Done>> place)
      throws InterruptedException {
    synchronized (reading) {
      order.add(place);
      if (exhausted) {
        return Optional.empty();
      }
      exhausted = true; // It stays so if reading fails.
      Optional<Chunk> next = chunker.next();
      if (next.isPresent()) {
        room.acquire(roomFor(next.get()));
        exhausted = false;
      }
      return next;
    }
  }

  private static int roomFor(Chunk chunk) {
    return (int) Math.min(ROOM_PER_THREAD, 1 + chunk.characters() / CHARACTERS_PER_ROOM);
  }

  private void printReady() {
    synchronized (printing) {
      try {
        while (!ended.isDone() && !order.isEmpty() && order.element().isDone()) {
          Optional<Done> done = order.remove().get();
          if (done.isPresent()) {
            sink.accept(done.get().answers());
            room.release(done.get().room());
          } else {
            ended.complete(true);
          }
        }
      } catch (ExecutionException failure) {
        ended.completeExceptionally(failure.getCause());
      } catch (IOException | InterruptedException | RuntimeException | Error failure) {
        ended.completeExceptionally(failure);
      }
    }
  }

  private void await() throws IOException {
    try {
      ended.get();
    } catch (InterruptedException stop) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    } catch (ExecutionException failure) {
      if (failure.getCause() instanceof IOException io) {
        throw io;
      }
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw failure.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(failure);
    }
  }
}
