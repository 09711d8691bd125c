export interface Point {
  readonly x: number;
  readonly y: number;
}

/** A rectangle, by its centre. */
export interface Box extends Point {
  readonly width: number;
  readonly height: number;
}

/** A quadratic curve. It is straight when `control` lies halfway. */
export interface Curve {
  readonly from: Point;
  readonly control: Point;
  readonly to: Point;
}

export function between(a: Point, b: Point, share: number): Point {
  return { x: a.x + (b.x - a.x) * share, y: a.y + (b.y - a.y) * share };
}

export function along({ from, control, to }: Curve, share: number): Point {
  return between(between(from, control, share), between(control, to, share), share);
}

export function distance(a: Point, b: Point): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

export function distanceToSegment(point: Point, from: Point, to: Point): number {
  const projected = (point.x - from.x) * (to.x - from.x) + (point.y - from.y) * (to.y - from.y);
  return distance(point, between(from, to, Math.min(1, Math.max(0, projected / distance(from, to) ** 2))));
}

/** Whether two segments cross at a point inside both. */
export function cross(a: Point, b: Point, c: Point, d: Point): boolean {
  const side = (p: Point, q: Point, r: Point) => (q.x - p.x) * (r.y - p.y) - (q.y - p.y) * (r.x - p.x);
  return side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0;
}

export function overlap(a: Box, b: Box, gap: number): boolean {
  return Math.abs(a.x - b.x) < (a.width + b.width) / 2 + gap && Math.abs(a.y - b.y) < (a.height + b.height) / 2 + gap;
}

/** Whether a curve runs through the box, taking the curve as its two halves' chords. */
export function passesThrough(curve: Curve, { x, y, width, height }: Box): boolean {
  const corner = (right: number, down: number) => ({ x: x + (right * width) / 2, y: y + (down * height) / 2 });
  const middle = along(curve, 0.5);
  return [curve.from, curve.to].some(
    (end) => cross(end, middle, corner(-1, -1), corner(1, 1)) || cross(end, middle, corner(-1, 1), corner(1, -1)),
  );
}
