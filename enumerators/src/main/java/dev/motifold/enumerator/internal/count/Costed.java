package dev.motifold.enumerator.internal.count;

import dev.motifold.enumerator.internal.count.kernel.Expr;
import org.jspecify.annotations.Nullable;

/** An expression and its estimated steps. */
record Costed(Expr expr, double cost) {
  Costed plus(double more) {
    return new Costed(expr, cost + more);
  }

  /** The cheaper of this and the other, if there is one. */
  Costed or(@Nullable Costed other) {
    return other != null && other.cost <= cost ? other : this;
  }
}
