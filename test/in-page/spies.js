// Counts what the library takes from the browser, and what it gives back.
import { onCanvasResize } from './resizes.js';

export const spies = {
  draws: 0,
  glObjects: 0,
  listeners: new Set(),
  observers: new Set(),
  contexts: [],
  fences: 0,
  links: 0,
  resizes: 0,
  sources: [],
  styleWrites: 0,
  /** Counted by the library's own functions: see test/support/setup.js. */
  layouts: 0,
  plans: 0,
  parses: 0,
  tableFills: 0,
};

function after(target, name, observe) {
  const original = target[name];
  target[name] = function (...args) {
    const result = original.apply(this, args);
    observe(this, args, result);
    return result;
  };
}

const gl = WebGL2RenderingContext.prototype;
for (const name of ['drawArrays', 'drawArraysInstanced', 'drawElements']) after(gl, name, () => spies.draws++);
for (const kind of [
  'Buffer',
  'Framebuffer',
  'Program',
  'Renderbuffer',
  'Sampler',
  'Shader',
  'Texture',
  'VertexArray',
]) {
  after(gl, `create${kind}`, () => spies.glObjects++);
  after(gl, `delete${kind}`, () => spies.glObjects--);
}
// Only a table's draw sets this uniform.
const tableUniforms = new WeakSet();
after(gl, 'getUniformLocation', (_, [, name], location) => name === 'entries' && tableUniforms.add(location));
after(gl, 'uniform4fv', (_, [location]) => tableUniforms.has(location) && spies.tableFills++);
after(gl, 'linkProgram', () => spies.links++);
after(gl, 'shaderSource', (_, [, source]) => spies.sources.push(source));
after(gl, 'fenceSync', () => spies.fences++);
after(HTMLCanvasElement.prototype, 'getContext', (_, [type], context) => {
  if (type !== 'webgl2' || !context || spies.contexts.some((known) => known.context === context)) return;
  spies.contexts.push({ context, loser: context.getExtension('WEBGL_lose_context') });
});

after(EventTarget.prototype, 'addEventListener', (target, [type, listener]) =>
  spies.listeners.add({ target: target ?? window, type, listener }),
);
after(EventTarget.prototype, 'removeEventListener', (target, [type, listener]) => {
  for (const entry of spies.listeners) {
    if (entry.target === (target ?? window) && entry.type === type && entry.listener === listener)
      spies.listeners.delete(entry);
  }
});
for (const { prototype } of [ResizeObserver, MutationObserver, IntersectionObserver]) {
  after(prototype, 'observe', (observer) => spies.observers.add(observer));
  after(prototype, 'disconnect', (observer) => spies.observers.delete(observer));
}
for (const name of ['setProperty', 'removeProperty'])
  after(CSSStyleDeclaration.prototype, name, () => spies.styleWrites++);
after(Element.prototype, 'animate', () => spies.styleWrites++);
onCanvasResize(() => spies.resizes++);
