/** Against fingerprinting, some browsers give noise for whatever is read from a canvas. This overwrites its first pixel. */
export function isReadingPoisoned(context: CanvasRenderingContext2D): boolean {
  const known = [40, 130, 220, 255];
  context.fillStyle = `rgb(${known.slice(0, 3)})`;
  context.fillRect(0, 0, 1, 1);
  const read = context.getImageData(0, 0, 1, 1).data;
  return known.some((level, index) => Math.abs(level - read[index]) > 4);
}
