/** From a path to its texts, and from each text to its reader. Not a supported API. */
@NullMarked
package dev.motifold.graph.internal.read;

import org.jspecify.annotations.NullMarked;
