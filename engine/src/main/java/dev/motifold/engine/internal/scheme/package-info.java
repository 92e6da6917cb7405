/**
 * Mapping schemes: which edges go to which key, and at what cost. They know nothing of threads or
 * Spark.
 */
@NullMarked
package dev.motifold.engine.internal.scheme;

import org.jspecify.annotations.NullMarked;
