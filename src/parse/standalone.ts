import { colorsNamed } from 'culori/fn';
import type { Environment } from './environment.ts';

/** For where there is no page. `mount` asks the browser instead, and so does without this 1.3 kB table. */
export const STANDALONE: Environment = {
  namedColor: (name) => (Object.hasOwn(colorsNamed, name) ? colorsNamed[name as keyof typeof colorsNamed] : undefined),
};
