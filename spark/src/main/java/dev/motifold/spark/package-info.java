/** Searches on Apache Spark: {@link dev.motifold.spark.SparkGraph} is the entry point. */
@NullMarked
package dev.motifold.spark;

import org.jspecify.annotations.NullMarked;
