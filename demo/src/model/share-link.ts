// A link's fragment: v=1&gradient=<CSS or JSON>[&interpolation=…][&dither=0][&grain=0..1]
// Links of every version must go on opening, so a change of meaning needs a new version and a migration here.
import { renderPixels, type Interpolation, type Options } from 'evenlight';
import { readSource } from './gradient.ts';

export type Look = Required<Pick<Options, 'interpolation' | 'dither' | 'grain'>>;

export interface Shared {
  source: string;
  look: Look;
}

export const USUAL_LOOK: Look = { interpolation: 'perceptual', dither: true, grain: 0 };

export function writeLink({ source, look }: Shared): string {
  const fields = new URLSearchParams({ v: '1', gradient: source });
  if (look.interpolation !== USUAL_LOOK.interpolation) fields.set('interpolation', look.interpolation);
  if (!look.dither) fields.set('dither', '0');
  if (look.grain) fields.set('grain', String(look.grain));
  return `#${fields}`;
}

/** Throws if the link is broken. */
export function readLink(fragment: string): Shared {
  const fields = new URLSearchParams(fragment.slice(1));
  if (fields.get('v') !== '1') throw new Error('It is not in a format that this page knows');
  const source = fields.get('gradient') ?? '';
  const look = {
    interpolation: (fields.get('interpolation') ?? USUAL_LOOK.interpolation) as Interpolation,
    dither: fields.get('dither') !== '0',
    grain: Number(fields.get('grain')),
  };
  renderPixels(readSource(source), { width: 1, height: 1, ...look });
  return { source, look };
}
