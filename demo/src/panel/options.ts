// A control for each option. Its id is the option's name.
import { byId } from '../dom.ts';
import { isMesh } from '../model/gradient.ts';
import { OPTION_NAMES } from '../model/options.ts';
import { canMove, edit, setValue, state, valueOf, watch } from '../model/store.ts';
import { clearFault, showFault } from './fields.ts';

type Control = HTMLInputElement | HTMLSelectElement;

function readControl(control: Control): unknown {
  if (control.type === 'checkbox') return (control as HTMLInputElement).checked;
  if (!control.value) return undefined;
  return control instanceof HTMLSelectElement ? control.value : control.valueAsNumber;
}

function writeControl(control: Control, value: unknown): void {
  if (control.type === 'checkbox') (control as HTMLInputElement).checked = !!value;
  else if (control !== document.activeElement || control.type !== 'number') control.value = String(value ?? '');
}

export function setUpOptions(): void {
  const controls = OPTION_NAMES.flatMap((name) => (byId(name) ? [[name, byId<Control>(name)] as const] : []));
  const [origin, swirl] = ['has-origin', 'swirl'].map((id) => byId<HTMLInputElement>(id));

  function render(): void {
    for (const [name, control] of controls) writeControl(control, valueOf(name));
    const { gradient } = state;
    const [glow, halftone] = [valueOf('glow'), valueOf('halftone')];
    writeControl(byId('halftoneSize'), valueOf('halftoneSize') ?? (halftone === 'dots' ? 8 : 3));
    writeControl(byId('glowRadius'), valueOf('glowRadius') ?? 0);
    origin.checked = !!valueOf('glowOrigin');
    if (gradient.type === 'mesh') swirl.valueAsNumber = gradient.swirl ?? 1;
    const shown: Record<string, boolean> = {
      ramps: !isMesh(gradient),
      meshes: gradient.type === 'mesh',
      warps: !isMesh(gradient) && !!valueOf('warp'),
      glows: !!glow,
      beams: glow === 'aurora' || glow === 'rays',
      rays: glow === 'rays',
      edges: glow === 'edge' || glow === 'border',
      borders: glow === 'border',
      halftones: !!halftone,
      motion: canMove() || state.pausedAt !== undefined,
    };
    for (const row of document.querySelectorAll<HTMLElement>('[data-for]')) row.hidden = !shown[row.dataset.for!];
  }

  for (const [name, control] of controls) {
    const field = control as HTMLInputElement;
    control.oninput = () => {
      clearFault(field);
      if (control.validity.valid) setValue(name, readControl(control), control instanceof HTMLSelectElement ? 700 : 0);
      else showFault(field, `${control.validationMessage} It is still ${valueOf(name) ?? 'off'}.`);
    };
    if (control.type === 'number') control.onblur = () => (clearFault(field), render());
  }
  byId('shuffle').onclick = () => setValue('seed', Math.floor(Math.random() * 1e6), 700);
  origin.oninput = () => setValue('glowOrigin', origin.checked ? [0.6, 0.4] : undefined, 700);
  swirl.oninput = () => edit({ swirl: swirl.valueAsNumber });
  watch(render);
}
