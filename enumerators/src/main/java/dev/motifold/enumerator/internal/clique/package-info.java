/** Kernels for patterns in which every pair is joined. Not a supported API. */
@NullMarked
package dev.motifold.enumerator.internal.clique;

import org.jspecify.annotations.NullMarked;
