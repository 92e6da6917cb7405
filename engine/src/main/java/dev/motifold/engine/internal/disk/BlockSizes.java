package dev.motifold.engine.internal.disk;

import dev.motifold.engine.internal.run.Load;
import dev.motifold.engine.internal.scheme.EdgeFilter;
import dev.motifold.engine.internal.scheme.Key;

/** The measured size of every cell and block, from a pass of a mapper that writes nothing. */
final class BlockSizes implements Mapper.Output {
  private final int[] nodes;
  private final long[] edges;
  private final int[] runs;

  /** For each block, the higher end of its last run. Node 0 is never a higher end. */
  private final int[] open;

  /** The sizes before any edge, given the nodes in each cell. */
  BlockSizes(int[] nodes) {
    this.nodes = nodes;
    this.edges = new long[nodes.length * nodes.length];
    this.runs = new int[edges.length];
    this.open = new int[edges.length];
  }

  @Override
  public void accept(int block, int low, int high, int kind) {
    edges[block]++;
    runs[block] += (open[block] - high) >>> 31;
    open[block] = high;
  }

  int cells() {
    return nodes.length;
  }

  long edges(int block) {
    return edges[block];
  }

  int runs(int block) {
    return runs[block];
  }

  /** The blocks that a key reads. */
  int[] blocksOf(Key key, EdgeFilter filter) {
    int[] places = key.blocks(filter);
    int[] blocks = new int[places.length / 2];
    for (int i = 0; i < blocks.length; i++) {
      blocks[i] = Mapper.block(key.cells()[places[2 * i]], key.cells()[places[2 * i + 1]], cells());
    }
    return blocks;
  }

  /** What a key receives. */
  Load loadOf(Key key, EdgeFilter filter) {
    long nodeSum = 0;
    for (int cell : key.cells()) {
      nodeSum += nodes[cell];
    }
    long edgeSum = 0;
    long runSum = 0;
    for (int block : blocksOf(key, filter)) {
      edgeSum += edges[block];
      runSum += runs[block];
    }
    return new Load(nodeSum, edgeSum, runSum);
  }
}
