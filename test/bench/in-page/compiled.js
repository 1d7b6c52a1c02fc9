import { compile } from 'evenlight/compile';

/** Compiles a gradient and runs the file, on a canvas that fills the host. */
export async function startCompiled(host, gradient, options) {
  const url = URL.createObjectURL(new Blob([compile(gradient, options).code], { type: 'text/javascript' }));
  const canvas = host.appendChild(document.createElement('canvas'));
  canvas.style.cssText = 'display:block;width:100%;height:100%';
  return (await import(/* @vite-ignore */ url)).default(canvas);
}
