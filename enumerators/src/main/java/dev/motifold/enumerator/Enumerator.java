package dev.motifold.enumerator;

import dev.motifold.pattern.Pattern;

/**
 * A serial algorithm that finds a pattern in the edges of one reducer. Any enumerator works under
 * any scheme, because the {@link Reducer} decides which mappings to keep.
 *
 * <p>To run on Spark, an enumerator must also be {@link java.io.Serializable}.
 */
public interface Enumerator {
  /** {@return the name that plans and reports show} */
  String name();

  /**
   * {@return the running time on this pattern}
   *
   * @param pattern the pattern of the search
   */
  Bound bound(Pattern pattern);

  /**
   * Takes start nodes from the reducer until none is left, and offers it the mappings that begin at
   * each. Over all start nodes, each mapping that the reducer would keep must be offered exactly
   * once; offering others does no harm.
   *
   * <p>Several worker threads call this at once, each with its own reducer, which is valid until
   * the call returns. Let every exception that the reducer throws pass: that is how a run stops.
   *
   * @param reducer the edges to search, and where the mappings go
   */
  void enumerate(Reducer reducer);
}
