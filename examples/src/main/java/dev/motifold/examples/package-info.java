/** Programs that use Motifold as a library. */
@NullMarked
package dev.motifold.examples;

import org.jspecify.annotations.NullMarked;
