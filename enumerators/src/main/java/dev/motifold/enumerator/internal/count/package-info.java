/** Counting without listing. Not a supported API. */
@NullMarked
package dev.motifold.enumerator.internal.count;

import org.jspecify.annotations.NullMarked;
