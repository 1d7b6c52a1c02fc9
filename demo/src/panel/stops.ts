// The track of stops, and a colour picker for each stop or mesh point.
import { mix, mount, type Color, type Mounted } from 'evenlight';
import { byId, clamp, create, resizeList, round } from '../dom.ts';
import { colorText, isMesh, withColor, type FullStop, type Mesh, type Ramp } from '../model/gradient.ts';
import { placedStops, straighten } from '../model/measure.ts';
import { edit, selected, valueOf, watch } from '../model/store.ts';
import { createHandle, placeHandle, type Handle } from '../stage/handle.ts';

/** More would not fit the panel. The text box still edits them. */
const MAX_SHOWN = 32;

/** The stop or the point that was last touched. */
let inHand: number | undefined;
/** While a pointer drags: the stop that it moves, once that is known. */
let drag: { index?: number } | undefined;

const itemsOf = (part: Ramp | Mesh): { color: Color }[] =>
  (isMesh(part) ? part.points : part.stops).map(withColor<{ color: Color }>);

function setItems(items: { color: Color }[]): void {
  const plain = items.map((item) => (Object.keys(item).length > 1 ? item : item.color));
  edit(isMesh(selected()) ? ({ points: plain } as Partial<Mesh>) : { stops: plain });
}

function stopHandles(ramp: Ramp): Handle[] {
  const placed = placedStops(ramp);
  return placed.slice(0, MAX_SHOWN).map(({ color, at }, index) => ({
    label: `Stop ${index + 1}, ${Math.round(at * 100)}%`,
    x: at,
    y: 0.5,
    color: colorText(color),
    move(x) {
      // Of stops that lie on each other, the one that is free to go that way.
      const isLevel = (stop: { at: number }): boolean => Math.abs(stop.at - at) < 0.002;
      const moved = !drag
        ? index
        : x === at
          ? undefined
          : (drag.index ??= x < at ? placed.findIndex(isLevel) : placed.findLastIndex(isLevel));
      if (moved === undefined) return;
      const own = placed[moved].at;
      const within = round(
        clamp(x, placed[moved - 1]?.at ?? Math.min(own, 0), placed[moved + 1]?.at ?? Math.max(own, 1)),
      );
      inHand = moved;
      // Stops with no position of their own are pinned, or they would slide along too.
      setItems(
        ramp.stops
          .map(withColor<FullStop>)
          .map((stop, other) => ({ ...stop, at: other === moved ? within : (stop.at ?? round(placed[other].at)) })),
      );
    },
  }));
}

function createPicker(index: number): HTMLInputElement {
  const picker = create('input', { type: 'color', ariaLabel: `Colour ${index + 1}` });
  picker.oninput = () => {
    const items = itemsOf(selected()!);
    const alpha = mix(items[index].color, 0, 0).slice(7);
    setItems(items.with(index, { ...items[index], color: picker.value + (alpha === '00' ? '' : alpha) }));
  };
  return picker;
}

function addColor(): void {
  const part = selected()!;
  const items = itemsOf(part);
  inHand = items.length - (isMesh(part) ? 0 : 1);
  const color = mix(items[items.length - 1].color, (items.at(-2) ?? items[0]).color, 0.5);
  if (isMesh(part))
    setItems([...items, { color, ...{ x: round(0.3 + 0.6 * Math.random()), y: round(Math.random()) } }]);
  else setItems(items.toSpliced(-1, 0, { color }));
}

export function setUpStops(): void {
  const track = byId('track');
  const buttons: HTMLButtonElement[] = [];
  const pickers: HTMLInputElement[] = [];
  let handles: Handle[] = [];
  let preview: Mounted | undefined;

  byId('add').onclick = addColor;
  byId('remove').onclick = () => {
    const items = itemsOf(selected()!);
    // With none in hand, the one that a plus would have added.
    setItems(items.toSpliced(inHand !== undefined && inHand < items.length ? inHand : isMesh(selected()) ? -1 : -2, 1));
    inHand = undefined;
  };
  track.addEventListener('pointerdown', () => (drag = {}));
  track.addEventListener('lostpointercapture', () => (drag = undefined));
  // Safari gives a button no focus for a click.
  for (const type of ['pointerdown', 'focusin'])
    addEventListener(type, ({ target }) => {
      const lists: Element[][] = [buttons, pickers, [...byId('handles').querySelectorAll('[aria-label^="Point"]')]];
      const index = Math.max(...lists.map((list) => list.indexOf(target as Element)));
      if (index >= 0) inHand = index;
    });

  watch(() => {
    const part = selected();
    const ramp = isMesh(part) ? undefined : part;
    const items = part ? itemsOf(part) : [];
    track.hidden = !ramp;
    handles = ramp ? stopHandles(ramp) : [];
    resizeList(track, buttons, handles.length, (index) => createHandle(() => handles[index]));
    handles.forEach((handle, index) => placeHandle(buttons[index], handle));
    if (ramp) {
      const line = {
        ...straighten(ramp),
        interpolation: ramp.interpolation ?? valueOf('interpolation'),
        smooth: valueOf('smooth'),
      };
      void (preview ??= mount(track, line)).set(line);
    }

    resizeList(byId('colors'), pickers, Math.min(items.length, MAX_SHOWN), createPicker);
    pickers.forEach((picker, index) => {
      const hex = mix(items[index].color, 0, 0);
      picker.value = hex.slice(0, 7);
      // A picker has no alpha, so its swatch is faded over a chequer.
      picker.style.setProperty('--alpha', String(parseInt(hex.slice(7) || 'ff', 16) / 255));
    });
    byId<HTMLButtonElement>('remove').disabled = items.length <= 2 || part?.type === 'grid';
    byId<HTMLButtonElement>('add').disabled = !part || part.type === 'grid' || items.length >= MAX_SHOWN;
  });
}
