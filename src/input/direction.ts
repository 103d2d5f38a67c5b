/** A unit vector along one axis. */
export type Direction = [x: number, y: number];

export const DOWN: Direction = [0, 1];

/** How far a move of `dx` and `dy` goes in `direction`, and how far to either side of it. */
export function splitMove(dx: number, dy: number, [x, y]: Direction) {
  return { along: dx * x + dy * y, across: Math.abs(dx * y + dy * x) };
}
