/** Tables of edges and of labels, and how their layout is told. Not a supported API. */
@NullMarked
package dev.motifold.graph.internal.table;

import org.jspecify.annotations.NullMarked;
