// Asks for what one element's gradient needs, and tells when that has come.
import type { GradientError } from '../error.ts';
import { isSameList } from '../maths/numbers.ts';
import type { ResolveContext } from '../resolve/scene.ts';
import { partsOf, type Spec } from '../validate/spec.ts';
import { features } from './features.ts';
import { downloaded, load, type Download } from './load.ts';
import { perPage, type Page } from './page.ts';
import type { Scope } from './scope.ts';

export interface Loader {
  /** True if these downloads have all arrived, and the page is ready for the painter. If not, they are fetched. */
  has(names: Download[]): boolean;
  /** True if the last downloads that were asked for could not be fetched. They are tried again. */
  hasFailed(): boolean;
}

/** In milliseconds. It doubles with each failure. */
const FIRST_RETRY = 2000;
const LONGEST_RETRY = 60_000;

/** What CSS needs to show these gradients, and to move between them. */
export const downloadsForCss = (specs: Spec[], isFading: boolean): Download[] => [
  ...(isFading || specs.length > 1 || specs.some(({ type }) => type === 'blend') ? (['morph'] as const) : []),
  ...(specs.flatMap(partsOf).some((part) => 'grid' in part) ? (['grids'] as const) : []),
];

/** What the painter needs. `origin` is the element's background-origin, which may tile a gradient. */
export function downloadsFor(
  specs: Spec[],
  isFading: boolean,
  { contrast, origin = 'padding-box' }: Partial<ResolveContext>,
): Download[] {
  const parts = specs.flatMap(partsOf);
  const isLayered =
    isFading || parts.length > 1 || origin !== 'padding-box' || parts.some((part) => 'tile' in part && part.tile);
  const names = [
    'painter',
    ...downloadsForCss(specs, isFading),
    isLayered && 'layers',
    contrast && 'tone',
    parts.some((part) => 'points' in part && !part.grid) && 'describeFields',
    ...parts.flatMap(({ look }) => [
      look.warp && 'warps',
      look.glow && 'glows',
      look.glow,
      look.halftone && 'halftones',
      look.halftone,
    ]),
  ];
  return names.filter((name) => name) as Download[];
}

const startOf = perPage((): { calm?: Promise<void>; isCalm?: boolean } => ({}));

export function createLoader(
  page: Page,
  scope: Scope,
  onLoad: () => void,
  onError: (error: GradientError) => void,
): Loader {
  const start = startOf(page);
  const isMissing = (name: Download): boolean => (name === 'painter' ? !start.isCalm : !features[name]);
  let asked: Download[] = [];
  let failures = 0;
  let timer: number | undefined;

  async function attempt(): Promise<void> {
    const names = asked;
    page.clearTimeout(timer);
    try {
      await load(names);
      if (names.includes('painter'))
        await (start.calm ??= downloaded.painter!.untilCalm(page)).then(() => (start.isCalm = true));
      if (scope.isOpen && names === asked) onLoad();
    } catch (error) {
      if (!scope.isOpen || names !== asked) return;
      timer = page.setTimeout(attempt, Math.min(FIRST_RETRY * 2 ** failures, LONGEST_RETRY));
      if (failures++) return;
      scope.listen(page, 'online', () => failures && attempt());
      onLoad();
      onError(error as GradientError);
    }
  }
  scope.defer(() => page.clearTimeout(timer));

  return {
    has(names) {
      const wanted = names.some(isMissing) ? [...new Set(names)].sort() : [];
      if (!isSameList(wanted, asked)) {
        page.clearTimeout(timer);
        [asked, failures] = [wanted, 0];
        if (wanted.length) void attempt();
      }
      return !wanted.length;
    },
    hasFailed: () => failures > 0,
  };
}
