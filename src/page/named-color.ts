let context: CanvasRenderingContext2D | undefined;

/** A canvas turns a colour name into hex with no styles to compute, and ignores what it does not know. */
export function namedColor(name: string): number | undefined {
  context ??= document.createElement('canvas').getContext('2d')!;
  context.fillStyle = '#0000';
  context.fillStyle = name;
  return context.fillStyle[0] === '#' ? parseInt(context.fillStyle.slice(1), 16) : undefined;
}
