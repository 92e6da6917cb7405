/** The round of map-reduce as Spark tasks, and what is made of its reducers' findings. */
@NullMarked
package dev.motifold.spark.internal.round;

import org.jspecify.annotations.NullMarked;
