/** What stands behind the public interfaces. Not supported: it may change in any release. */
@NullMarked
package dev.motifold.engine.internal;

import org.jspecify.annotations.NullMarked;
