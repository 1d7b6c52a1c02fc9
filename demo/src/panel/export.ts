import { byId, create, download } from '../dom.ts';
import { compiledOf, compiledSizeOf } from '../model/compiled.ts';
import { writeLink } from '../model/share-link.ts';
import { SNIPPETS } from '../model/snippets.ts';
import { state, watch } from '../model/store.ts';
import { copyFrom, notify, notifyBriefly } from '../notice.ts';
import { ratioFor, withStill } from '../stage/easel.ts';
import { currentProduct } from '../stage/sample.ts';

const textOf = (name: string): string =>
  name === 'Link' ? new URL(writeLink(state), location.href).href : SNIPPETS[name](currentProduct());

async function downloadStill(button: HTMLButtonElement): Promise<void> {
  const size = byId<HTMLSelectElement>('size').value;
  const [width, height] = size.split('x').map(Number);
  button.ariaBusy = 'true';
  notify(button, 'Making the PNG…');
  // Painting blocks the page, so the message must be on screen first.
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const blob = await new Promise<Blob | null>((resolve) =>
    withStill(width, height, ratioFor(width, height), (canvas) => canvas.toBlob(resolve)),
  ).finally(() => (button.ariaBusy = null));
  if (!blob) return notify(button, 'This device cannot make a picture that large.');
  download(blob, `evenlight-${size}.png`);
  notifyBriefly(button, 'Saved the PNG.');
}

async function showCompiledSize(): Promise<void> {
  if (!byId<HTMLDetailsElement>('export').open) return;
  const file = compiledOf(currentProduct(), 'js');
  const size = await compiledSizeOf(file);
  byId('compiled-size').textContent =
    'reason' in file
      ? `This one needs the library. ${file.reason}.`
      : `Compiled, it is one file${size ? ` of ${size} gzipped` : ''}, with nothing to install.`;
  for (const button of byId('copies').querySelectorAll('button'))
    button.hidden = 'reason' in file && button.textContent!.startsWith('Compiled');
}

export function setUpExport(): void {
  const box = byId<HTMLTextAreaElement>('snippet');
  for (const name of [...Object.keys(SNIPPETS), 'Link']) {
    const button = byId('copies').appendChild(create('button', { type: 'button' }, name));
    button.onclick = () => copyFrom(Object.assign(box, { value: textOf(name) }), name, button);
  }
  const button = byId<HTMLButtonElement>('download');
  button.onclick = () => button.ariaBusy || downloadStill(button);
  watch((_, isResize) => isResize || (box.value = ''));

  // Compiling takes some milliseconds, so it waits for a drag to end.
  let timer: number | undefined;
  watch(() => {
    clearTimeout(timer);
    timer = window.setTimeout(showCompiledSize, 300);
  });
  byId('export').addEventListener('toggle', showCompiledSize);
}
