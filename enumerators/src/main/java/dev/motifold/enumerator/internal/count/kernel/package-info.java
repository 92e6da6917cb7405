/** Expressions over sparse vectors, and the kernels that evaluate them. Not a supported API. */
@NullMarked
package dev.motifold.enumerator.internal.count.kernel;

import org.jspecify.annotations.NullMarked;
