// What a compiled file can hold. Anything else is refused, and never drawn differently.
import { GradientError } from '../error.ts';
import { finishOf } from '../validate/contrast.ts';
import { checkChoice, checkFields } from '../validate/fields.ts';
import { checkGradient } from '../validate/gradient.ts';
import { checkOptions, checkShare, contextOf, type Finish, type Settings } from '../validate/options.ts';
import type { MeshSpec, RampSpec, Spec } from '../validate/spec.ts';

export type Format = 'js' | 'react' | 'html';

/** A gradient that has passed the checks, and its options. */
export interface Source {
  spec: Spec;
  /** The ramp or the mesh. */
  top: RampSpec | MeshSpec;
  settings: Settings;
  finish: Finish;
  pointer: number;
  format: Format;
}

export function cannotHold(path: string, what: string, instead = "use mount, from 'evenlight'"): never {
  throw new GradientError('unsupported', `${path}: a compiled file cannot hold ${what}, so ${instead}`);
}

const OR_CSS = 'use mount, or plain CSS from toStyle if it is still';

function topOf(spec: Spec): RampSpec | MeshSpec {
  if (spec.type === 'blend') cannotHold('gradient.type', 'a blend');
  if (spec.type === 'mesh') return spec;
  const [top, ground, other] = spec.layers;
  if (other || (ground && (ground.stops.length > 1 || ground.look.glow)))
    cannotHold('gradient.layers', 'more than one gradient over a plain colour', OR_CSS);
  if (spec.layers.some(({ tile }) => tile)) cannotHold('gradient.tile', 'tiles', OR_CSS);
  if (spec.layers.some(({ blendMode }) => blendMode !== 'normal'))
    cannotHold('gradient.blendMode', 'a blend mode', OR_CSS);
  return top;
}

export function checkSource(gradient: unknown, options: unknown): Source {
  const fields = checkFields(options, 'options');
  const { format = 'js' } = fields;
  const settings = checkOptions(options);
  if (Array.isArray(gradient)) cannotHold('gradient', 'a cycle');
  if (settings.text) cannotHold('textArea', 'a selector or an element', 'give [left, top, right, bottom] as fractions');
  if (settings.finish.colorSpace !== 'srgb') cannotHold('colorSpace', 'Display P3, which not every browser has');
  for (const name of ['speed', 'maxFps', 'onError'])
    if (fields[name] !== undefined) cannotHold(name, 'this', 'pass it to the function that the file exports');

  // There is no element here, so var() and its like are refused, with a message that points to `mount`.
  const spec = checkGradient(gradient, contextOf(settings));
  return {
    spec,
    top: topOf(spec),
    settings,
    finish: finishOf(settings),
    pointer: checkShare('pointer', fields.pointer),
    format: checkChoice(format, 'format', ['js', 'react', 'html']),
  };
}
