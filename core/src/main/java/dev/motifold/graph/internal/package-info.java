/** The stored form of a data graph. Not a supported API. */
@NullMarked
package dev.motifold.graph.internal;

import org.jspecify.annotations.NullMarked;
