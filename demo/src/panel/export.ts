import { byId, create, notify } from '../dom.ts';
import { SNIPPETS } from '../model/snippets.ts';
import { state, watch } from '../model/store.ts';
import { paintStill } from '../stage/still.ts';

async function copy(name: string): Promise<void> {
  const box = Object.assign(byId<HTMLTextAreaElement>('snippet'), { hidden: false, value: SNIPPETS[name](state) });
  try {
    await navigator.clipboard.writeText(box.value);
    notify(`${name} copied.`);
  } catch {
    box.select();
    notify('The browser kept the clipboard shut. The text is selected, ready to copy.');
  }
}

function download(): void {
  const size = byId<HTMLSelectElement>('size').value;
  const [width, height] = size.split('x').map(Number);
  // Lengths in pixels keep the share of the width that they have on screen.
  paintStill(width, height, width / innerWidth).toBlob((blob) => {
    if (!blob) return notify('This device cannot make a picture that large.');
    const href = URL.createObjectURL(blob);
    create('a', { href, download: `evenlight-${size}.png` }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  });
}

export function setUpExport(): void {
  byId('copies').append(
    ...Object.keys(SNIPPETS).map((name) => create('button', { type: 'button', onclick: () => copy(name) }, name)),
  );
  byId('download').onclick = download;
  watch(() => (byId('snippet').hidden = true));
}
