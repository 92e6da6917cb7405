package dev.motifold.enumerator;

import java.io.Serializable;

/**
 * The running time of a serial algorithm, O(n<sup>alpha</sup> m<sup>beta</sup> D<sup>delta</sup>),
 * on a data graph of n nodes, m edges and largest degree D (sections 6.2 and 7.3 of the paper).
 *
 * @param alpha the exponent of the number of nodes
 * @param beta the exponent of the number of edges
 * @param delta the exponent of the largest degree
 */
public record Bound(double alpha, double beta, double delta) implements Serializable {
  /**
   * {@return whether the reducers together do the work of one serial run, up to a constant} With b
   * buckets, a reducer sees n/b nodes, m/b<sup>2</sup> edges and degrees of D/b, and there are
   * b<sup>p</sup> reducers (section 6.1).
   *
   * @param patternNodes p, the number of the pattern's nodes
   */
  public boolean isConvertible(int patternNodes) {
    return alpha + 2 * beta + delta >= patternNodes;
  }

  @Override
  public String toString() {
    String terms = power("n", alpha) + power("m", beta) + power("D", delta);
    return "O(" + (terms.isEmpty() ? "1" : terms.substring(1)) + ")";
  }

  private static String power(String base, double exponent) {
    if (exponent == 0 || exponent == 1) {
      return exponent == 0 ? "" : " " + base;
    }
    return " "
        + base
        + "^"
        + (exponent == Math.rint(exponent)
            ? Long.toString((long) exponent)
            : Double.toString(exponent));
  }
}
