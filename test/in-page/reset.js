// Puts a page back as it was loaded, so that the next test can use its WebGL context and its programs.
import { clock } from './clock.js';
import { device } from './device.js';
import { spies } from './spies.js';

/** Tests add globals, and replace members of these. */
const PATCHED = [
  window,
  document,
  navigator,
  console,
  ...[WebGL2RenderingContext, CanvasRenderingContext2D, HTMLCanvasElement, Element].map(({ prototype }) => prototype),
];

function restoreMembers(target, members) {
  for (const name of Reflect.ownKeys(target)) if (!(name in members)) delete target[name];
  for (const name of Reflect.ownKeys(members)) {
    const member = members[name];
    if (member.configurable && member.writable && target[name] !== member.value) target[name] = member.value;
  }
}

/** Notes the page's state. The result restores it. */
export function savePage() {
  const members = PATCHED.map((target) => Object.getOwnPropertyDescriptors(target));
  const [root, usualDevice] = [document.documentElement.cloneNode(true), { ...device }];
  return () => {
    PATCHED.forEach((target, index) => restoreMembers(target, members[index]));
    Object.assign(device, usualDevice);
    Object.assign(spies, { draws: 0, fences: 0, links: 0, sources: [] });
    Object.assign(clock, { rate: 60, leastDelay: 0 });
    // A new root, since a shadow root cannot be taken off the old body.
    document.documentElement.replaceWith(root.cloneNode(true));
    document.adoptedStyleSheets = [];
    scrollTo(0, 0);
  };
}

/** The listeners and observers that are still there. Those on a removed node or a kept context go with it. */
export const leaks = () => [
  ...[...spies.listeners]
    .filter(({ target }) => !target.nodeType || target.getRootNode() === document)
    .map(({ target, type }) => `a listener for ${type} on ${target.constructor.name}`),
  ...[...spies.observers].map((observer) => `a ${observer.constructor.name}`),
];
