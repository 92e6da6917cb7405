/** The general matcher. Not a supported API. */
@NullMarked
package dev.motifold.enumerator.internal.join;

import org.jspecify.annotations.NullMarked;
