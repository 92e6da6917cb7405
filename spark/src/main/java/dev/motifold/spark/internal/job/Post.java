package dev.motifold.spark.internal.job;

import java.io.Serializable;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/**
 * A shuffle by key. Spark sorts the letters of each task and spills them if it must, so a task
 * holds those of one key at a time.
 */
public final class Post {
  private Post() {}

  /** What is sent to one key. */
  public record Letter<T>(int key, T content) {}

  /** Makes something of a key's letters, which come in no fixed order and must all be read. */
  public interface Reader<T, R> extends Serializable {
    R read(int key, Iterator<T> contents);
  }

  /** One element for each key below {@code keys}, even if it has no letter. Tasks take turns. */
  public static <T, R> JavaRDD<R> deliver(
      JavaRDD<Letter<T>> letters, int keys, int tasks, Reader<T, R> reader) {
    return letters
        .mapToPair(letter -> new Tuple2<>(letter.key(), new Box<>(letter.content())))
        .repartitionAndSortWithinPartitions(new HashPartitioner(tasks))
        .mapPartitionsWithIndex(
            (task, sorted) -> {
              Tray<T> tray = new Tray<>(sorted);
              return Lazily.map(
                  IntStream.iterate(task, key -> key < keys, key -> key + tasks),
                  key -> reader.read(key, tray.of(key)));
            },
            false);
  }

  /** Cuts sorted letters at each new key. */
  private static final class Tray<T> {
    private final Iterator<Tuple2<Integer, Box<T>>> sorted;
    private @Nullable Tuple2<Integer, Box<T>> top;

    Tray(Iterator<Tuple2<Integer, Box<T>>> sorted) {
      this.sorted = sorted;
    }

    Iterator<T> of(int key) {
      return new Iterator<>() {
        @Override
        public boolean hasNext() {
          if (top == null && sorted.hasNext()) {
            top = sorted.next();
          }
          return top != null && top._1() == key;
        }

        @Override
        public T next() {
          if (!hasNext()) {
            throw new NoSuchElementException();
          }
          T content = Objects.requireNonNull(top)._2().value();
          top = null;
          return content;
        }
      };
    }
  }
}
