/** The Spark back end as the engine and the command line see it. */
@NullMarked
package dev.motifold.spark.internal;

import org.jspecify.annotations.NullMarked;
