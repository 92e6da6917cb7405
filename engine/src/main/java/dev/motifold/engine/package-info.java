/**
 * The entry point: {@link dev.motifold.engine.Search} finds a pattern in a data graph, and {@link
 * dev.motifold.engine.Census} counts all patterns of one size.
 */
@NullMarked
package dev.motifold.engine;

import org.jspecify.annotations.NullMarked;
