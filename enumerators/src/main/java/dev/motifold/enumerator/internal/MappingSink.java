package dev.motifold.enumerator.internal;

/** Where one worker thread puts its instances. It may throw, to stop the run. */
public interface MappingSink {
  /** Takes the reducer's data node for each pattern node. The array is reused; do not change it. */
  void accept(int[] mapping);
}
