/** Data graphs: reading them from files, building them in code, and what was found on the way. */
@NullMarked
package dev.motifold.graph;

import org.jspecify.annotations.NullMarked;
