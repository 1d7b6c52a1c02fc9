// Makes a mesh of an image that is dropped, pasted or picked. The image never leaves the page.
import { GradientError, type MeshGradient } from 'evenlight';
import { fromImage } from 'evenlight/image';
import { byId } from '../dom.ts';
import { keepingText, state, update, watch } from '../model/store.ts';
import { notify } from '../notice.ts';

export function setUpImage(): void {
  const picker = byId<HTMLInputElement>('image');
  const vibrance = byId<HTMLInputElement>('vibrance');
  /** For each source that came from an image, by any edits: the file, and the mesh and the vibrance that it first gave. */
  const origins = new Map<string, { file: File; mesh: MeshGradient; vibrance: number }>();
  let latest: AbortController | undefined;

  /** `before` is what the file gave last, if only the vibrance is new. */
  async function take(file: File, before?: MeshGradient): Promise<void> {
    latest?.abort();
    const { signal } = (latest = new AbortController());
    try {
      const mesh = await fromImage(file, { signal, trim: true, vibrance: vibrance.valueAsNumber });
      const shown = state.gradient as MeshGradient;
      // A point that was dragged or recoloured stays as it is.
      const isEdited = (index: number): boolean =>
        JSON.stringify(shown.points[index]) !== JSON.stringify(before!.points[index]);
      const source = JSON.stringify(
        before
          ? {
              ...shown,
              points: shown.points.map((point, index) => (isEdited(index) ? point : (mesh.points[index] ?? point))),
            }
          : mesh,
      );
      origins.set(source, { file, mesh, vibrance: vibrance.valueAsNumber });
      // A new picture does not inherit the look of the last gradient.
      update({ source, options: before ? state.options : keepingText({ flow: 0.3 }) }, 700);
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
  vibrance.onchange = () => {
    const origin = origins.get(state.source);
    if (origin) void take(origin.file, origin.mesh);
  };

  let last = state.source;
  watch(() => {
    if (state.source === last) return;
    // A slow photograph must not overwrite a later choice.
    latest?.abort();
    const [origin, { gradient }] = [origins.get(last), state];
    const isEdit =
      origin && gradient.type === 'mesh' && gradient.points.some((point) => last.includes(JSON.stringify(point)));
    if (isEdit && !origins.has(state.source)) origins.set(state.source, origin);
    vibrance.valueAsNumber = origins.get(state.source)?.vibrance ?? vibrance.valueAsNumber;
    last = state.source;
  });
  picker.onchange = () => {
    if (picker.files!.length) void take(picker.files![0]);
    // So that the same file can be picked again.
    picker.value = '';
  };
  addEventListener('dragover', (event) => event.dataTransfer?.types.includes('Files') && event.preventDefault());
  addEventListener('drop', (event) => takeFrom(event, event.dataTransfer));
  addEventListener('paste', (event) => takeFrom(event, event.clipboardData));
}
