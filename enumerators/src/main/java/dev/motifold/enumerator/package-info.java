/** The interface through which a serial algorithm runs inside a reducer. */
@NullMarked
package dev.motifold.enumerator;

import org.jspecify.annotations.NullMarked;
