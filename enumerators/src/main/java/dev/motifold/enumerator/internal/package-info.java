/** What all built-in enumerators share. Not a supported API. */
@NullMarked
package dev.motifold.enumerator.internal;

import org.jspecify.annotations.NullMarked;
