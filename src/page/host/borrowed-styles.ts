import type { Styles } from '../dom.ts';

/**
 * A custom property that lists the inline styles that we have replaced, so that a clone can be told from an element
 * that the page has styled.
 */
const LEDGER = '--evenlight-borrowed';

interface Ledgers {
  lastWritten: WeakMap<Node, string | null>;
  writers: WeakMap<HTMLElement, { write: (styles: Styles) => void; borrowers: Map<object, Styles> }>;
}

/** All copies of the library in a page share these records, or each would answer the other's style writes for ever. */
function ledgers(): Ledgers {
  const shared = globalThis as unknown as Record<symbol, Ledgers>;
  return (shared[Symbol.for(LEDGER)] ??= { lastWritten: new WeakMap(), writers: new WeakMap() });
}

/** Whether a mutation record is for a style attribute that is still as one of our mounts wrote it. */
export const isOurWrite = ({ target, attributeName }: MutationRecord): boolean =>
  attributeName === 'style' && ledgers().lastWritten.get(target) === (target as Element).getAttribute('style');

/**
 * Gives a function that sets our inline styles on the host. Any that a later call leaves out get their old values back.
 */
function createWriter(host: HTMLElement): (styles: Styles) => void {
  const { style } = host;
  for (const name of style.getPropertyValue(LEDGER).match(/[\w-]+/g) ?? []) style.removeProperty(name);
  let original = { text: host.getAttribute('style'), rules: style.cssText };
  const borrowed = new Map<string, { asked: string; ours: string; theirs: string; shorthand: string }>();

  function giveBack(name: string): void {
    const { ours, theirs, shorthand } = borrowed.get(name)!;
    borrowed.delete(name);
    // If the page has set this property since we did, its value is kept.
    if (ours !== style.getPropertyValue(name)) return;
    // The parts of a shorthand that holds var() cannot be read.
    if (!theirs && shorthand && name.startsWith('background')) style.background = shorthand;
    else style.setProperty(name, theirs);
  }

  return (wanted) => {
    const names = Object.keys(wanted).filter((name) => !style.getPropertyPriority(name));
    if (!names.length && !borrowed.size) return;
    if (!borrowed.size) original = { text: host.getAttribute('style'), rules: style.cssText };
    const styles: Styles = names.length ? { ...wanted, [LEDGER]: [...names, LEDGER].join(' ') } : {};
    for (const [name, { asked, ours }] of borrowed)
      if (asked !== styles[name] || ours !== style.getPropertyValue(name)) giveBack(name);
    for (const name of names.length ? [...names, LEDGER] : []) {
      if (borrowed.has(name)) continue;
      const [theirs, shorthand] = [style.getPropertyValue(name), style.background];
      style.setProperty(name, styles[name]);
      // The browser may serialise the value differently, so both forms are kept.
      borrowed.set(name, { asked: styles[name], ours: style.getPropertyValue(name), theirs, shorthand });
    }
    const { text, rules } = original;
    if (!borrowed.size && style.cssText === rules && host.getAttribute('style') !== text) {
      if (text === null) host.removeAttribute('style');
      else if (rules) host.setAttribute('style', text);
    }
    ledgers().lastWritten.set(host, host.getAttribute('style'));
  };
}

/** Replaces the inline styles that one mount has on someone else's element. Of two mounts, the later wins. */
export function borrowStyles(host: HTMLElement, borrower: object, styles: Styles): void {
  const { writers } = ledgers();
  if (!writers.has(host)) writers.set(host, { write: createWriter(host), borrowers: new Map() });
  const { write, borrowers } = writers.get(host)!;
  if (Object.keys(styles).length) borrowers.set(borrower, styles);
  else borrowers.delete(borrower);
  write(Object.assign({}, ...borrowers.values()));
}
