// Checks what `animate` is given. What only `mount` can do is refused, never ignored.
import { colorFromHex } from '../color/parsed.ts';
import { GradientError, quote } from '../error.ts';
import type { Looks } from '../looks/look.ts';
import { checkChoice, checkFields, type Fields } from '../validate/fields.ts';
import { checkOptions, type Settings } from '../validate/options.ts';
import type { Reader } from '../validate/spec.ts';
import type { CheckedGradient, Shapes } from './shapes.ts';

const MOUNT_OPTIONS = ['textColor', 'minContrast', 'textArea', 'scrim', 'pointer'];
const MOUNT_FIELDS = ['tile', 'blendMode', 'color'];

export function needsMount(path: string, what: string): never {
  throw new GradientError('unsupported', `${path}: ${what} needs mount, from 'evenlight'`);
}

function refuseAny(names: string[], fields: Fields, prefix: string): void {
  for (const name of names) if (fields[name] !== undefined) needsMount(prefix + name, 'this');
}

const READER: Reader = {
  color: (text, path) => colorFromHex(text) ?? needsMount(path, `${quote(text)} is no hex colour, and any other`),
  distance: (text, path) => needsMount(path, `${quote(text)} is no number, and any other distance`),
};

export function checkCoreOptions(options: unknown): Settings {
  refuseAny(MOUNT_OPTIONS, checkFields(options, 'options'), '');
  return checkOptions(options);
}

export function checkCoreGradient(
  gradient: unknown,
  { method, look }: Settings,
  features: Shapes & Looks,
): CheckedGradient {
  function need<Name extends keyof typeof features>(name: Name, path: string): NonNullable<(typeof features)[Name]> {
    if (features[name]) return features[name];
    throw new GradientError('value', `${path}: import { ${name} } from 'evenlight/core', and add it to use`);
  }
  if (typeof gradient === 'string') needsMount('gradient', 'CSS text');
  const fields = checkFields(gradient, 'gradient');
  if (fields.type === 'layers' || fields.type === 'blend') needsMount('gradient.type', quote(fields.type));
  refuseAny(MOUNT_FIELDS, fields, 'gradient.');
  const type = checkChoice(fields.type, 'gradient.type', ['linear', 'radial', 'conic', 'mesh', 'grid']);
  const checked = need(type, 'gradient.type')(fields, { method, look, environment: {}, reader: READER });
  for (const name of ['warp', 'glow', 'halftone'] as const)
    if (checked.spec.look[name]) need(checked.spec.look[name], name);
  return checked;
}
