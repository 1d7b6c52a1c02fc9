// Puts pictures on an element by the best means there is: its own CSS background, a stand-in, or the renderer.
import type { GradientError } from '../error.ts';
import { crossFade } from '../resolve/cross-fade.ts';
import type { ResolveContext } from '../resolve/scene.ts';
import type { ColorSpace } from '../types.ts';
import type { Backdrop } from './host/backdrop.ts';
import { createLoader } from './load.ts';
import type { Page } from './page.ts';
import type { Playback } from './render/motion.ts';
import type { Output } from './render/output.ts';
import type { Scope } from './scope.ts';
import { earlyContextOf, openContext } from './picture/context.ts';
import { isExactInCss, type Picture } from './picture/picture.ts';
import { createScreen } from './picture/screen.ts';
import { showStandIn } from './picture/stand-in.ts';

export type Backend = 'webgl2' | 'css' | 'cpu';

export interface Surface {
  /** Asks for a context if there is none yet. */
  backend(): Backend;
  /** False once it is known that pictures cannot move. */
  mayMove(): boolean;
  isBlank(): boolean;
  /** Whether only a stand-in can be shown for now. The first call fetches the renderer. */
  isLoading(): boolean;
  /** Shows something cheap and close, at once. It also gives the memory of a larger picture back. */
  standIn(picture: Picture): void;
  paintStill(picture: Picture, onShown: () => void): void;
  animate(motion: Playback | undefined, isStale: boolean): void;
  clear(): void;
  /** A cross-fade stands in until the real one has been fetched. */
  morph: ResolveContext['morph'];
}

/** `onChange` asks for the picture again. */
export function createSurface(
  page: Page,
  backdrop: Backdrop,
  scope: Scope,
  colorSpaceOf: () => ColorSpace,
  onChange: () => void,
  onError: (error: GradientError) => void,
): Surface {
  const screen = createScreen(backdrop.pane, onChange);
  const loader = createLoader(page, scope, onChange, onError);
  let current: Output | undefined;
  let last: Picture | undefined;

  function onOutputChange(error?: GradientError): void {
    onChange();
    if (error) onError(error);
  }

  function output(): Output | undefined {
    if (current?.colorSpace === colorSpaceOf() || !scope.isOpen) return current;
    current?.destroy();
    const renderer = loader.renderer();
    if (renderer) backdrop.useScroller(renderer.createScroller);
    return (current = renderer?.createOutput(page, screen, colorSpaceOf(), onOutputChange));
  }

  /** Sees to the element's own background too. With no picture, or one that is all there, the pane is left empty. */
  function standIn(picture?: Picture): void {
    last = picture;
    if (backdrop.suit(picture) && picture) showStandIn(screen, picture);
    else screen.showStyle({});
    current?.reset();
  }

  scope.defer(() => {
    standIn();
    current?.destroy();
  });

  return {
    backend() {
      const early = earlyContextOf(page);
      const works = (): boolean => output()?.works() ?? (!loader.hasFailed() && !!(early.gl ??= openContext(page)));
      if (!backdrop.holdsCanvas()) return 'css';
      return works() ? 'webgl2' : !last || isExactInCss(last) ? 'css' : 'cpu';
    },
    mayMove: () => backdrop.holdsCanvas() && (current?.mayWork() ?? !loader.hasFailed()),
    isBlank: screen.isBlank,
    isLoading: () => backdrop.holdsCanvas() && !output() && !loader.hasFailed(),
    standIn,
    paintStill(picture, onShown) {
      last = picture;
      if (backdrop.suit(picture) && output()) return current!.paintStill(picture, onShown);
      standIn(picture);
      onShown();
    },
    animate: (motion, isStale) => current?.animate(motion, isStale),
    clear: standIn,
    morph: (from, to, amount, context) =>
      (amount > 0 && loader.renderer()?.morph(from, to, amount, context)) || crossFade(from, to, amount),
  };
}
