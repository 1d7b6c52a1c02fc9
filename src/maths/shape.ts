// From a pixel to t: the equation of each shape.
import { mod, TAU, type Vec4 } from './numbers.ts';

export type ShapeType = 'linear' | 'radial' | 'conic';

export interface Shape {
  type: ShapeType;
  /**
   * linear: a, b and c of t = a x + b y + c.
   * radial: the centre, then one over each radius.
   * conic: the centre, the start in turns, and a pixel's height over its width.
   */
  geometry: Vec4;
}

type Equation = (geometry: Vec4, x: number, y: number) => number;

const EQUATIONS: Record<ShapeType, Equation> = {
  linear: ([a, b, c], x, y) => a * x + b * y + c,
  radial: ([centerX, centerY, scaleX, scaleY], x, y) =>
    Math.sqrt(((x - centerX) * scaleX) ** 2 + ((y - centerY) * scaleY) ** 2),
  conic: ([centerX, centerY, start, aspect], x, y) =>
    mod(Math.atan2(x - centerX, (centerY - y) * aspect) / TAU - start, 1),
};

export const shapeT = ({ type, geometry }: Shape, x: number, y: number): number => EQUATIONS[type](geometry, x, y);
