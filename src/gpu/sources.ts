import common from '../../shaders/common.glsl';
import inputs from '../../shaders/inputs.glsl';
import rectangle from '../../shaders/rectangle.vert.glsl';
import { sharedConstants } from './constants.ts';
import type { Pass } from './program.ts';
import type { Tuning } from './tuning.ts';

const HEADER = [
  '#version 300 es',
  ...['float', 'int', 'sampler2D', 'usampler2D'].map((type) => `precision highp ${type};`),
];

/** Software drivers do not unroll loops, so `SHEAR_COUNT` of 2 also gives `EACH_SHEAR(step)` as `step(0); step(1);`. */
function definitionsOf([name, value]: [string, number | string]): string[] {
  const definition = `#define ${name} ${value}`;
  if (!name.endsWith('_COUNT')) return [definition];
  const steps = Array.from({ length: Number(value) }, (_, index) => `step(${index});`);
  return [definition, `#define EACH_${name.replace('_COUNT', '')}(step) ${steps.join(' ')}`];
}

/** The vertex and fragment source of a draw. Only names and numbers of our own go in. */
export function shaderSources({ variant, sources, strips }: Pass, tuning?: Tuning): [string, string] {
  const constants = { ...sharedConstants(), ...variant, ...tuning?.constantsFor(variant) };
  const start = [...HEADER, ...Object.entries(constants).flatMap(definitionsOf)];
  if (strips) return [[...start, common, strips.vertex].join('\n'), [...start, common, ...sources].join('\n')];
  return [
    [...start, tuning?.vertexShader ?? rectangle].join('\n'),
    [...start, tuning?.inputs ?? inputs, common, ...sources].join('\n'),
  ];
}
