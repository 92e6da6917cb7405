/** Patterns: the small graphs that a search looks for. */
@NullMarked
package dev.motifold.pattern;

import org.jspecify.annotations.NullMarked;
