/** The planner, which chooses a scheme and an algorithm for every back end. */
@NullMarked
package dev.motifold.engine.internal.plan;

import org.jspecify.annotations.NullMarked;
