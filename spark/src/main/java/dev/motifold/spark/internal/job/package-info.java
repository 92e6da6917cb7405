/** The few ways in which Spark is used: jobs that can be stopped, and a shuffle by key. */
@NullMarked
package dev.motifold.spark.internal.job;

import org.jspecify.annotations.NullMarked;
