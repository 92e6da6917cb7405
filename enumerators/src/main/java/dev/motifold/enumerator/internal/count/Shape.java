package dev.motifold.enumerator.internal.count;

final class Shape {
  private Shape() {}

  static int[][] copy(int[][] colors) {
    int[][] copy = new int[colors.length][];
    for (int a = 0; a < colors.length; a++) {
      copy[a] = colors[a].clone();
    }
    return copy;
  }
}
