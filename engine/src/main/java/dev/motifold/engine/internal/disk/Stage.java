package dev.motifold.engine.internal.disk;

import dev.motifold.engine.internal.run.Load;

/**
 * Keys that run over one set of blocks.
 *
 * @param ways the parts into which each cell is dealt; 1 if the keys run whole
 * @param keys their indexes in the scheme, in the order to run them
 * @param pieces the number of reducers that run
 * @param largest the load of the reducer that takes the most heap
 * @param envelope the most nodes, edges and runs that any reducer has
 */
@SuppressWarnings("ArrayRecordComponent") // Stages are never compared.
record Stage(int ways, BlockSizes sizes, int[] keys, long pieces, Load largest, Load envelope) {}
