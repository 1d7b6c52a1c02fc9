// A link's fragment: v=3&gradient=<CSS or JSON>, then each option that is not at its usual value. A flag is 0 or 1, and
// a pair is two numbers with a comma. Then come `page`, a hex colour, `clear=1`, `sample=1` and `paused`, in seconds.
// Last comes `end=1`, without which the link has been cut. v=2 is the same with no end mark.
// In v=1 `page` is `light` or left out, and is never part of the gradient.
// Links of every version must go on opening, so a change of meaning needs a new version and a migration here.
import { renderPixels } from 'evenlight';
import { readSource } from './gradient.ts';
import { looksSameWithGround, PAGE_COLORS } from './ground.ts';
import { ANY_AREA, OPTION_NAMES, tidyOptions, USUAL, type OptionName, type StudioOptions } from './options.ts';

/** What undo brings back. */
export interface Design {
  source: string;
  options: StudioOptions;
  /** The colour under the gradient. */
  page: string;
  /** That colour only previews a page, and is no part of what is taken away. */
  isClear: boolean;
}

export interface Shared extends Design {
  showsSample: boolean;
  /** In seconds. */
  pausedAt: number | undefined;
}

const END = '&end=1';

export function writeLink({ source, options, page, isClear, showsSample, pausedAt }: Design & Partial<Shared>): string {
  const fields = new URLSearchParams({ v: '3', gradient: source });
  const rest = {
    page: page === PAGE_COLORS.dark ? undefined : page,
    clear: isClear || undefined,
    sample: showsSample || undefined,
    paused: pausedAt,
  };
  for (const [name, value] of Object.entries({ ...options, ...rest }))
    if (value !== undefined) fields.set(name, String(typeof value === 'boolean' ? Number(value) : value));
  return `#${fields}${END}`;
}

function readFlag(text: string): boolean {
  if (text !== '0' && text !== '1') throw new Error('It is no flag');
  return text === '1';
}

function readNumber(text: string, low = -Infinity, high = Infinity): number {
  if (!text.trim() || !(Number(text) >= low && Number(text) <= high)) throw new Error('It is no number in range');
  return Number(text);
}

function readOption(name: OptionName, text: string): unknown {
  if (typeof USUAL[name] === 'boolean') return readFlag(text);
  if (name === 'glowOrigin') return text.split(',').map((part) => readNumber(part));
  // Only `mount` would check these two.
  if (name === 'maxFps') return readNumber(text, 1, 1000);
  if (name === 'pointer') return readNumber(text, 0, 1);
  const isText =
    /^(interpolation|warp|glow|halftone|textColor|scrim)$/.test(name) ||
    (name === 'seed' && text && String(Number(text)) !== text);
  return isText ? text : readNumber(text);
}

/** Throws if the gradient is lost. Other fields that cannot be read are left out, and listed as `skipped`. */
export function readLink(fragment: string): { shared: Shared; skipped: string[] } {
  const fields = new URLSearchParams(fragment.slice(1));
  const version = fields.get('v');
  if (version !== '1' && version !== '2' && version !== '3')
    throw new Error('It is not in a format that this page knows');
  // The last field of a link that was cut may have lost a part, and yet be readable.
  const cut = version === '3' && fields.get('end') !== '1' ? [...fields.keys()].at(-1)! : undefined;
  if (cut === 'gradient' || cut === 'v') throw new Error('It is cut short');
  if (version === '3') fields.delete(cut ?? 'end');
  const source = fields.get('gradient') ?? '';
  const gradient = readSource(source);
  const shared: Shared = {
    source,
    options: {},
    page: PAGE_COLORS.dark,
    isClear: false,
    showsSample: false,
    pausedAt: undefined,
  };

  function readField(name: string, text: string): Partial<Shared> {
    if (name === 'v' || name === 'gradient') return {};
    if (name === 'clear') return { isClear: readFlag(text) };
    if (name === 'sample') return { showsSample: readFlag(text) };
    if (name === 'paused') return { pausedAt: readNumber(text, 0, 1e15) };
    if (name === 'page' && (text === 'light' || text === 'dark')) return { page: PAGE_COLORS[text] };
    if (name === 'page' && /^#[\da-f]{6}$/i.test(text)) return { page: text };
    if (!OPTION_NAMES.includes(name as OptionName)) throw new Error('It is no field');
    const options = tidyOptions({ ...shared.options, [name]: readOption(name as OptionName, text) });
    // The ratio comes after the colour, and may be all that lets it pass.
    renderPixels(gradient, {
      width: 1,
      height: 1,
      minContrast: fields.has('minContrast') ? 1 : undefined,
      ...options,
      ...ANY_AREA,
    });
    return { options };
  }

  const skipped = cut === undefined ? [] : [`all from ${cut} on`];
  for (const [name, text] of fields) {
    try {
      Object.assign(shared, readField(name, text));
    } catch {
      skipped.push(text ? `${name}=${text}` : name);
    }
  }
  renderPixels(gradient, { width: 1, height: 1, ...shared.options, ...ANY_AREA });
  if (version === '1') shared.isClear = !looksSameWithGround(gradient, shared.options, shared.page);
  return { shared, skipped };
}
