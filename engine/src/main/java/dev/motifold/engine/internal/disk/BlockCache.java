package dev.motifold.engine.internal.disk;

import dev.motifold.engine.internal.shuffle.Block;
import dev.motifold.engine.internal.shuffle.Blocks;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToLongFunction;

/**
 * Keeps a block from one key to the next. The order of the keys is known, so it holds only blocks
 * that the next key reads, as far as there is room. It serves one thread.
 */
final class BlockCache implements Blocks {
  private final Blocks source;
  private final int cells;
  private final IntToLongFunction bytesOfBlock;
  private final long room;
  private final Map<Integer, Block> kept = new HashMap<>();
  private final BitSet wanted = new BitSet();
  private long held;

  BlockCache(Blocks source, int cells, IntToLongFunction bytesOfBlock, long room) {
    this.source = source;
    this.cells = cells;
    this.bytesOfBlock = bytesOfBlock;
    this.room = room;
  }

  /** Announces the blocks of the key after the one that is about to be read. */
  void expect(int[] blocks) {
    wanted.clear();
    for (int block : blocks) {
      wanted.set(block);
    }
  }

  @Override
  public Block block(int lowCell, int highCell) {
    int number = Mapper.block(lowCell, highCell, cells);
    long bytes = bytesOfBlock.applyAsLong(number);
    Block block = kept.remove(number);
    if (block == null) {
      block = source.block(lowCell, highCell);
    } else {
      held -= bytes;
    }
    if (wanted.get(number) && held + bytes <= room) {
      kept.put(number, block);
      held += bytes;
    }
    return block;
  }

  @Override
  public int[] nodes(int cell) {
    return source.nodes(cell);
  }

  @Override
  public int nodeKind(int node) {
    return source.nodeKind(node);
  }

  @Override
  public int size(int lowCell, int highCell) {
    return source.size(lowCell, highCell);
  }
}
