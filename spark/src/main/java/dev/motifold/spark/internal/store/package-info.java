/** A numbered data graph in pieces of primitive arrays, on the driver or on the executors. */
@NullMarked
package dev.motifold.spark.internal.store;

import org.jspecify.annotations.NullMarked;
