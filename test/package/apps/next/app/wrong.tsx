import type { Evenlight } from 'evenlight/react';
import type { ComponentRef } from 'react';

// @ts-expect-error There is no such warp.
export const wrong = <even-light warp="swirl" />;

// And this is right.
export const brighten = (hero: ComponentRef<typeof Evenlight>) => hero.update({ glowAmount: 1 });
