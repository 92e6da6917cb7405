package dev.motifold.spark.internal.round;

import dev.motifold.enumerator.internal.Control;
import dev.motifold.enumerator.internal.MappingSink;
import dev.motifold.graph.internal.Failures;
import java.util.Arrays;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.util.TaskCompletionListener;
import org.jspecify.annotations.Nullable;

/**
 * One task's instances, found as they are asked for. Enumerators push and Spark pulls, so each key
 * is searched on a second thread, which stays a few batches ahead and ends with the task.
 */
final class Batches implements Iterator<Batches.Batch> {
  /** The most instances in a batch. */
  static final int LARGEST = 1 << 10;

  private static final int AHEAD = 4;
  private static final long PATIENCE_MILLIS = 50;
  private static final int[] END = new int[0];

  /**
   * Some instances of one key. Its first batch is empty, so that every key is heard of.
   *
   * @param nodes the mappings end to end, by the numbers of the whole graph
   */
  @SuppressWarnings("ArrayRecordComponent") // Batches are never compared.
  record Batch(Delivery delivery, int[] nodes) {}

  private final Assignment assignment;
  private final Iterator<Delivery> deliveries;
  private final Window window;
  private final Control task;
  private @Nullable KeySearch search;
  private @Nullable Batch next;
  private volatile boolean unwanted;

  Batches(Assignment assignment, Iterator<Delivery> deliveries, Window window) {
    this.assignment = assignment;
    this.deliveries = deliveries;
    this.window = window;
    this.task = assignment.control();
    TaskContext.get().addTaskCompletionListener((TaskCompletionListener) ended -> stop());
  }

  @Override
  public boolean hasNext() {
    if (next == null && search != null) {
      next = search.take();
    }
    if (next == null) {
      search = null;
      if (!window.hasPassed() && deliveries.hasNext()) {
        search = new KeySearch(deliveries.next());
        next = new Batch(search.delivery, new int[0]);
        search.thread.start();
      }
    }
    return next != null;
  }

  @Override
  public Batch next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    Batch batch = Objects.requireNonNull(next);
    next = null;
    return batch;
  }

  private void stop() {
    unwanted = true;
    if (search != null) {
      search.awaitEnd();
    }
  }

  private final class KeySearch implements Control, MappingSink {
    private final Delivery delivery;
    private final Thread thread = new Thread(this::run, "motifold-spark-search");
    private final BlockingQueue<int[]> ready = new ArrayBlockingQueue<>(AHEAD);
    private volatile @Nullable Throwable failure;

    /** Doubles up to a whole batch, so that the first instances arrive at once. */
    private int[] batch = new int[assignment.pattern().size()];

    private int filled;

    KeySearch(Delivery delivery) {
      this.delivery = delivery;
      thread.setDaemon(true);
    }

    private void run() {
      try {
        window.search(assignment, delivery.part(), this, this);
        put(Arrays.copyOf(batch, filled));
        put(END);
      } catch (RuntimeException | Error e) {
        failure = e;
      }
    }

    @Override
    public void check() {
      if (unwanted) {
        throw new TaskKilledException();
      }
      task.check();
    }

    @Override
    public void accept(int[] mapping) {
      for (int node : mapping) {
        batch[filled++] = delivery.number(node);
      }
      if (filled == batch.length) {
        put(batch);
        batch = new int[Math.min(2 * filled, LARGEST * mapping.length)];
        filled = 0;
      }
    }

    private void put(int[] nodes) {
      try {
        do {
          check();
        } while (!ready.offer(nodes, PATIENCE_MILLIS, TimeUnit.MILLISECONDS));
      } catch (InterruptedException e) {
        throw new TaskKilledException();
      }
    }

    /** The next batch, or null once the key is done. */
    @Nullable Batch take() {
      int[] nodes = null;
      try {
        while (nodes == null) {
          Failures.rethrow(failure);
          nodes = ready.poll(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
        }
      } catch (InterruptedException e) {
        throw new TaskKilledException();
      }
      if (nodes != END) {
        return new Batch(delivery, nodes);
      }
      awaitEnd();
      return null;
    }

    void awaitEnd() {
      try {
        ready.clear();
        thread.join();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt(); // The task is being killed, and the search sees that.
      }
    }
  }
}
