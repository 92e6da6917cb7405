/** The round on one machine: its threads, its limits and its back ends. */
@NullMarked
package dev.motifold.engine.internal.run;

import org.jspecify.annotations.NullMarked;
