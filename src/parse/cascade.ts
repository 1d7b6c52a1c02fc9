// Settles each longhand of one rule: as in a browser, the last declaration that can be used wins.
import { GradientError } from '../error.ts';
import { MAX_DECLARATIONS } from '../limits.ts';
import { partsSetBy, readLonghands, type Longhands } from './background.ts';
import type { Declaration } from './declarations.ts';
import type { Environment } from './environment.ts';
import { fail, type Excerpt } from './tokens.ts';
import type { Expand } from './variables.ts';

/** An invalid value of one of these is an error, since ignoring it would give a picture far from what was meant. */
const ESSENTIAL: (keyof Longhands)[] = ['image', 'size', 'blendMode'];

export function cascade(
  declarations: Declaration[],
  expand: Expand,
  whole: Excerpt,
  environment: Environment,
): Longhands {
  const settled: Longhands = {};
  const faults: Partial<Record<keyof Longhands, GradientError>> = {};
  const strongestFirst = declarations
    .map((declaration) => ({ ...declaration, property: declaration.property.replace(/^-webkit-/, '') }))
    .filter(({ property }) => partsSetBy(property).length)
    .slice(-MAX_DECLARATIONS)
    .sort((first, second) => Number(!!first.important) - Number(!!second.important))
    .reverse();

  for (const { property, value } of strongestFirst) {
    const open = partsSetBy(property).filter((part) => !(part in settled));
    if (!open.length) continue;
    // Of a shorthand, only the image must be valid. An earlier one is often a fallback that we cannot read.
    const meant = property === 'background' ? open.filter((part) => part === 'image') : open;
    try {
      const longhands = readLonghands(property, expand(value), whole, environment);
      // A plain colour after the gradient is taken for a fallback, and passed over.
      if (open.includes('image') && !longhands.image!.some(Boolean)) continue;
      for (const part of open) Object.assign(settled, { [part]: longhands[part] });
      // An invalid longhand is ignored if an earlier declaration of it is valid. The shorthand's reset does not count
      // as one.
      for (const part of meant) delete faults[part];
    } catch (error) {
      if (!(error instanceof GradientError) || error.code === 'limit') throw error;
      for (const part of meant) faults[part] ??= error;
    }
  }

  if (!settled.image) throw faults.image ?? fail(whole, 'There is no gradient');
  for (const part of ESSENTIAL) if (faults[part]) throw faults[part];
  return settled;
}
