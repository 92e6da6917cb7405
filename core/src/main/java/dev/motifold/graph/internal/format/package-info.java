/** One reader for each graph format that is not a table of edges. Not a supported API. */
@NullMarked
package dev.motifold.graph.internal.format;

import org.jspecify.annotations.NullMarked;
