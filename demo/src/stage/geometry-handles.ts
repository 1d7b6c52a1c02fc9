// The handles over the picture: the line, the centre and mesh points.
import type { GridGradient, GridPoint, MeshGradient } from 'evenlight';
import { byId, clamp, create, resizeList, round } from '../dom.ts';
import { colorText, withColor, type Ramp } from '../model/gradient.ts';
import { locatePoint } from '../model/locate.ts';
import { angleOf, centerOf, tileOf, toFraction } from '../model/measure.ts';
import { edit, isMoving, selected, setValue, state, valueOf, watch } from '../model/store.ts';
import { shownTime } from './background.ts';
import { createHandle, placeHandle, type Handle } from './handle.ts';

const MAX_FOLLOWED = 12;
/** In pixels, from the panel to the centre of a handle. */
const CLEARANCE = 20;

type Line = NonNullable<Extract<Ramp, { type: 'linear' }>['line']>;

/** Within the box, or no further out than it `was`. */
const place = (to: number[], was: number[]): [number, number] =>
  to.map((share, axis) => round(clamp(share, Math.min(was[axis], 0), Math.max(was[axis], 1)))) as [number, number];
const percent = (x: number, y: number): string => `${Math.round(x * 100)}% across, ${Math.round(y * 100)}% down`;

export function turnTo(angle: number): void {
  edit({ angle: ((Math.round(angle) % 360) + 360) % 360, to: undefined, diagonal: undefined, line: undefined });
}

function gridHandles({ columns, points }: GridGradient): Handle[] {
  return points.map((given, index) => {
    const point = withColor<GridPoint>(given);
    const x = toFraction(point.x ?? (index % columns) / (columns - 1), innerWidth);
    const y = toFraction(point.y ?? Math.floor(index / columns) / (points.length / columns - 1), innerHeight);
    // A point that is dragged near a side of the box lands on it, or a sliver would be left clear.
    const snap = (share: number): number =>
      Math.abs(share - Math.round(share)) < 0.008 ? Math.round(share) : round(share);
    return {
      label: `Point ${index + 1}, ${percent(x, y)}`,
      x,
      y,
      color: colorText(point.color),
      move: (toX, toY) => edit({ points: points.with(index, { ...point, x: snap(toX), y: snap(toY) }) }),
    };
  });
}

function meshHandles(mesh: MeshGradient): Handle[] {
  const { points } = mesh;
  return points.map((point, index) => {
    const { color, x, y } =
      typeof point === 'object' ? point : { color: point, ...locatePoint(mesh, index, state.options, shownTime()) };
    return {
      label: `Point ${index + 1}, ${percent(x, y)}`,
      x,
      y,
      color: colorText(color),
      move(...to) {
        const [toX, toY] = place(to, [x, y]);
        edit({ points: points.with(index, { color, x: toX, y: toY }) });
      },
    };
  });
}

function lineHandles(line: Line): Handle[] {
  return line.through.map(([x, y], index) => ({
    label: `Line point ${index + 1}, ${x} by ${y} pixels`,
    x: x / innerWidth,
    y: y / innerHeight,
    move(toX, toY) {
      const moved = [Math.round(toX * innerWidth), Math.round(toY * innerHeight)] as const;
      const other = line.through[1 - index];
      if (String(moved) !== String(other))
        edit({ line: { ...line, through: index ? [other, moved] : [moved, other] } });
    },
  }));
}

/** A handle that the panel would cover waits at the panel's side, or above it where it spans the window. */
function clearOfPanel(handle: Handle): Handle {
  const { left, top, right, bottom } = byId('panel').getBoundingClientRect();
  const [x, y] = [clamp(handle.x) * innerWidth, clamp(handle.y) * innerHeight];
  if (x < left - CLEARANCE || x > right + CLEARANCE || y < top - CLEARANCE || y > bottom + CLEARANCE) return handle;
  const hasRoom = right + 2 * CLEARANCE < innerWidth;
  return { ...handle, ...(hasRoom ? { x: (right + CLEARANCE) / innerWidth } : { y: (top - CLEARANCE) / innerHeight }) };
}

function originHandles(): Handle[] {
  const origin = valueOf('glow') === 'rays' && valueOf('glowOrigin');
  if (!origin) return [];
  const [x, y] = origin;
  return [
    { label: `Source of the rays, ${percent(x, y)}`, x, y, move: (...to) => setValue('glowOrigin', place(to, [x, y])) },
  ];
}

function angleHandle(ramp: Ramp, [centerX, centerY]: [number, number]): Handle {
  const angle = angleOf(ramp);
  const reach = 0.3 * Math.min(innerWidth, innerHeight);
  const left = centerX * innerWidth + reach * Math.sin((angle * Math.PI) / 180);
  const top = centerY * innerHeight - reach * Math.cos((angle * Math.PI) / 180);
  return {
    label: `Direction, ${Math.round(angle)} degrees`,
    x: left / innerWidth,
    y: top / innerHeight,
    move: (x, y) => turnTo((Math.atan2((x - centerX) * innerWidth, (centerY - y) * innerHeight) * 180) / Math.PI),
    nudge: (steps) => turnTo(angle + steps),
  };
}

function rampHandles(ramp: Ramp): Handle[] {
  if (ramp.type === 'linear' && ramp.line) return lineHandles(ramp.line);
  const [x, y] = centerOf(ramp);
  const [across, down] = tileOf(ramp);
  const inTile = (left: number, top: number): number[] => [
    (left - across.start) / across.size,
    (top - down.start) / down.size,
  ];
  const move: Handle['move'] = (toX, toY) => edit({ center: place(inTile(toX, toY), inTile(x, y)) });
  const center: Handle = { label: `Centre, ${percent(x, y)}`, x, y, move };
  const direction = angleHandle(ramp, [x, y]);
  return { linear: [direction], radial: [center], conic: [center, direction] }[ramp.type];
}

export function setUpGeometryHandles(): void {
  const guide = byId('handles').appendChild(create('div', { id: 'guide' }));
  const buttons: HTMLButtonElement[] = [];
  let handles: Handle[] = [];

  function render(): void {
    const part = selected();
    const own = !part
      ? []
      : part.type === 'grid'
        ? gridHandles(part)
        : part.type === 'mesh'
          ? meshHandles(part)
          : rampHandles(part);
    handles = [...own, ...originHandles()];
    resizeList(byId('handles'), buttons, handles.length, (index) => createHandle(() => handles[index]));
    handles.forEach((handle, index) => {
      const shown = clearOfPanel(handle);
      placeHandle(buttons[index], shown);
      buttons[index].classList.toggle('docked', shown !== handle);
    });

    guide.hidden = part?.type !== 'linear' && part?.type !== 'conic';
    if (guide.hidden) return;
    const end = own[own.length - 1];
    const start = own.length > 1 ? own[0] : { x: 1 - end.x, y: 1 - end.y };
    const [across, down] = [(end.x - start.x) * innerWidth, (end.y - start.y) * innerHeight];
    guide.style.cssText = `left:${start.x * 100}%;top:${start.y * 100}%;width:${Math.hypot(across, down)}px;rotate:${Math.atan2(down, across)}rad`;
  }
  watch(render);
  new ResizeObserver(render).observe(byId('panel'));
  // The flow carries a bare colour about. Finding many of them takes too long to do again and again.
  setInterval(() => {
    const part = selected();
    if (part?.type === 'mesh' && part.points.length <= MAX_FOLLOWED && isMoving()) render();
  }, 1000);
}
