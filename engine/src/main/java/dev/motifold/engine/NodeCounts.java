package dev.motifold.engine;

import java.math.BigInteger;
import java.util.List;

/**
 * For each data node, the number of instances that hold it, in all and in each role.
 *
 * <p>A <em>role</em> is an orbit of the pattern: nodes that its automorphisms exchange. The path
 * {@code a-b-c} has two, the ends {@code [a, c]} and the middle {@code [b]}. Immutable; only
 * Motifold implements this interface.
 */
public interface NodeCounts {
  /** {@return the names of the pattern nodes in each role} */
  List<List<String>> roles();

  /** {@return the ids of all data nodes, in the order in which the input first named them} */
  List<String> ids();

  /**
   * {@return the number of instances that hold a data node}
   *
   * @param id its id; in a bipartite graph, {@code left:ID} or {@code right:ID} chooses a side
   * @throws IllegalArgumentException if the graph has no such node
   */
  BigInteger count(String id);

  /**
   * {@return the number of instances that hold a data node in the role of a pattern node}
   *
   * @param id the data node's id, spelt as for {@link #count(String)}
   * @param name any pattern node of the role
   * @throws IllegalArgumentException if the graph or the pattern has no such node
   */
  BigInteger count(String id, String name);

  /**
   * {@return the number of instances that hold a data node}
   *
   * @param index its place in {@link #ids}
   */
  BigInteger countAt(int index);

  /**
   * {@return the number of instances that hold a data node in one role}
   *
   * @param index its place in {@link #ids}
   * @param role the role's place in {@link #roles}
   */
  BigInteger countAt(int index, int role);

  /** {@return the number of instances, and the cost} */
  Result result();
}
