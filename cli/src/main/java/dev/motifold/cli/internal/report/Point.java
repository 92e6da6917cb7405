package dev.motifold.cli.internal.report;

/** A place or a step in the plane. As in SVG, y grows downwards. */
record Point(double x, double y) {
  static Point atAngle(double angle) {
    return new Point(Math.cos(angle), Math.sin(angle));
  }

  Point plus(Point other) {
    return new Point(x + other.x, y + other.y);
  }

  Point minus(Point other) {
    return new Point(x - other.x, y - other.y);
  }

  Point times(double factor) {
    return new Point(x * factor, y * factor);
  }

  Point turned(double angle) {
    return times(Math.cos(angle)).plus(normal().times(Math.sin(angle)));
  }

  /** This step, turned by a right angle. */
  Point normal() {
    return new Point(-y, x);
  }

  Point unit() {
    return times(1 / Math.max(length(), 1e-9));
  }

  /** The point at a distance from this one, on the way to another. */
  Point toward(Point other, double distance) {
    return plus(other.minus(this).unit().times(distance));
  }

  double dot(Point other) {
    return x * other.x + y * other.y;
  }

  double length() {
    return Math.sqrt(dot(this));
  }

  double angle() {
    return Math.atan2(y, x);
  }

  double distanceTo(Point other) {
    return minus(other).length();
  }

  double distanceToSegment(Point from, Point to) {
    Point along = to.minus(from);
    double part = minus(from).dot(along) / Math.max(along.dot(along), 1e-9);
    return distanceTo(from.plus(along.times(Math.max(0, Math.min(1, part)))));
  }

  /** The coordinates as SVG wants them. */
  @Override
  public String toString() {
    return Html.round(x) + " " + Html.round(y);
  }
}
