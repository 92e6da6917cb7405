/** Data graphs whose edges lie on disk, because they would not fit the heap. */
@NullMarked
package dev.motifold.graph.internal.disk;

import org.jspecify.annotations.NullMarked;
