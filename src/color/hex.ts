/** Rounds a value in levels (0 to 255). The nudge sends a half up even when arithmetic left it a hair short. */
export const roundLevel = (level: number): number => Math.floor(level + 0.5 + 1e-7);

/** '#rrggbb', or '#rrggbbaa' when the colour is not opaque. */
export function toHex(channels: number[]): string {
  const bytes = channels.map((channel) => roundLevel(channel * 255));
  const shown = bytes[3] === 255 ? bytes.slice(0, 3) : bytes;
  return `#${shown.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
}
