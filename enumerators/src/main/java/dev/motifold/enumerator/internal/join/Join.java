package dev.motifold.enumerator.internal.join;

import dev.motifold.enumerator.Bound;
import dev.motifold.enumerator.Enumerator;
import dev.motifold.enumerator.Reducer;
import dev.motifold.pattern.Pattern;
import java.io.Serializable;

/** The general matcher: it places one pattern node after another. Make one for each search. */
public final class Join implements Enumerator, Serializable {
  private static final long serialVersionUID = 1;

  @Override
  public String name() {
    return "join";
  }

  @Override
  public Bound bound(Pattern pattern) {
    return new Bound(pattern.nodeCount(), 0, 0);
  }

  @Override
  public void enumerate(Reducer reducer) {
    int[] mapping = new int[reducer.pattern().nodeCount()];
    for (int start = reducer.nextStart(); start >= 0; start = reducer.nextStart()) {
      place(reducer, mapping, 0, start);
    }
  }

  private static void place(Reducer reducer, int[] mapping, int a, int node) {
    if (!reducer.fits(mapping, (1 << a) - 1, a, node)) {
      return;
    }
    if (a + 1 == mapping.length) {
      reducer.offer(mapping);
      return;
    }
    for (int b = 0; b <= a; b++) {
      if (reducer.pattern().joins(b, a + 1)) {
        for (int i = 0; i < reducer.degree(mapping[b]); i++) {
          place(reducer, mapping, a + 1, reducer.neighbor(mapping[b], i));
        }
        return;
      }
    }
    for (int next = 0; next < reducer.nodeCount(); next++) {
      place(reducer, mapping, a + 1, next);
    }
  }
}
