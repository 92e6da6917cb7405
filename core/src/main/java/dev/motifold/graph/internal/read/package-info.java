/** From bytes to edges: containers, encodings and file formats. Not a supported API. */
@NullMarked
package dev.motifold.graph.internal.read;

import org.jspecify.annotations.NullMarked;
