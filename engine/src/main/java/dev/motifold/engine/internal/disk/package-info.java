/**
 * The round for a graph on disk: no reducer needs the whole graph, so the heap holds one at a time.
 */
@NullMarked
package dev.motifold.engine.internal.disk;

import org.jspecify.annotations.NullMarked;
