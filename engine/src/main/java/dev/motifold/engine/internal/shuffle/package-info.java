/** Blocks of edges, and how a key's blocks become the graph that its reducer searches. */
@NullMarked
package dev.motifold.engine.internal.shuffle;

import org.jspecify.annotations.NullMarked;
