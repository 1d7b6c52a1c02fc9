// Makes a mesh of an image that is dropped, pasted or picked. The image never leaves the page.
import { GradientError } from 'evenlight';
import { fromImage } from 'evenlight/image';
import { byId } from '../dom.ts';
import { keepingText, state, update } from '../model/store.ts';
import { notify } from '../notice.ts';

export function setUpImage(): void {
  const picker = byId<HTMLInputElement>('image');
  const vibrance = byId<HTMLInputElement>('vibrance');
  let taken: { file: File; source: string } | undefined;
  let latest: AbortController | undefined;

  async function take(file: File): Promise<void> {
    latest?.abort();
    const { signal } = (latest = new AbortController());
    try {
      const source = JSON.stringify(await fromImage(file, { signal, trim: true, vibrance: vibrance.valueAsNumber }));
      // A new picture does not inherit the look of the last gradient.
      update({ source, options: file === taken?.file ? state.options : keepingText({ flow: 0.3 }) }, 700);
      taken = { file, source };
    } catch (error) {
      if (error instanceof GradientError) notify(byId('pick-image'), error.message.replace('source', file.name));
      else if (!signal.aborted) throw error;
    }
  }

  function takeFrom(event: Event, transfer: DataTransfer | null): void {
    if (!transfer?.files.length) return;
    event.preventDefault();
    void take(transfer.files[0]);
  }

  byId('pick-image').onclick = () => picker.click();
  vibrance.onchange = () => taken?.source === state.source && take(taken.file);
  picker.onchange = () => {
    if (picker.files!.length) void take(picker.files![0]);
    // So that the same file can be picked again.
    picker.value = '';
  };
  addEventListener('dragover', (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault());
  addEventListener('drop', (event) => takeFrom(event, event.dataTransfer));
  addEventListener('paste', (event) => takeFrom(event, event.clipboardData));
}
