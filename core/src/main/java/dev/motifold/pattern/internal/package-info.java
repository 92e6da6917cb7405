/** How patterns are read, stored and analysed. Not a supported API. */
@NullMarked
package dev.motifold.pattern.internal;

import org.jspecify.annotations.NullMarked;
