/** Its place and its velocity. */
export type Spring = [place: number, velocity: number];

/**
 * Moves a spring on towards a target. This is the exact solution, so any number of short steps comes to the same as
 * one long one. `rate` is in radians a second, and `damping` is below 1.
 */
export function stepSpring(spring: Spring, target: number, rate: number, damping: number, seconds: number): void {
  const decay = rate * damping;
  const wobble = rate * Math.sqrt(1 - damping * damping);
  const offset = spring[0] - target;
  const swing = (spring[1] + decay * offset) / wobble;
  const cosine = Math.exp(-decay * seconds) * Math.cos(wobble * seconds);
  const sine = Math.exp(-decay * seconds) * Math.sin(wobble * seconds);
  spring[0] = target + offset * cosine + swing * sine;
  spring[1] = spring[1] * cosine - (wobble * offset + decay * swing) * sine;
}
