// Things that may restyle an element and change no node. Each is watched once for a whole window.
import { isSameList } from '../../maths/numbers.ts';
import { share } from '../observers.ts';
import { perPage } from '../page.ts';
import { createScope } from '../scope.ts';

const ACTIVITY =
  'transitionrun transitionend transitioncancel animationstart animationend animationcancel pointerenter pointerleave focus blur scroll';

/** Events on a node, as its document or its shadow root hears them. */
export const activityOf = perPage(() =>
  share<Node, Event>((report) => {
    const roots = new Set<Node>();
    let scope = createScope();
    return {
      observe(node) {
        const root = node.getRootNode();
        if (!roots.has(root))
          for (const type of ACTIVITY.split(' ')) scope.listen(root, type, (event) => report([event]));
        roots.add(root);
      },
      disconnect() {
        scope.close();
        roots.clear();
        scope = createScope();
      },
    };
  }),
);

/** In milliseconds. */
const SHEET_POLL = 200;

/**
 * A fingerprint of the style sheets, which a new rule or new text changes. A sheet from another origin adds nothing to
 * it.
 */
function signsOf(root: DocumentOrShadowRoot): unknown[] {
  return [...(root.styleSheets ?? []), ...(root.adoptedStyleSheets ?? [])].flatMap((sheet): unknown => {
    try {
      return [sheet.disabled, sheet.cssRules.length, sheet.cssRules[0]];
    } catch {
      return sheet;
    }
  });
}

/** No event tells of `insertRule` or of an adopted sheet, so this polls. That forces no style or layout. */
export const watchSheets = perPage((view) =>
  share<DocumentOrShadowRoot, { target: unknown }>((report) => {
    const timers = new Map<object, number>();
    function poll(target: DocumentOrShadowRoot, before?: unknown[]): void {
      const signs = signsOf(target);
      timers.set(target, view.setTimeout(poll, SHEET_POLL, target, signs));
      if (before && !isSameList(signs, before)) report([{ target }]);
    }
    return { observe: poll, unobserve: (target) => (view.clearTimeout(timers.get(target)), timers.delete(target)) };
  }),
);
