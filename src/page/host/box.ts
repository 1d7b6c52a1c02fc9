// What an element's own styles mean for a picture that stands in for its background.
import type { Insets } from '../../resolve/scene.ts';
import type { Styles } from '../dom.ts';

export interface HostBox {
  /** No canvas can stand where this element's background goes. */
  needsCss: boolean;
  /** Its background shows through its border, where our canvas does not reach. */
  hasRim: boolean;
  /** They belong over the picture, as they do over a background. */
  insetShadows: string;
  borders: Insets;
  paddings: Insets;
  radii: Styles;
  /** The same in CSS pixels, across and down. */
  corners: number[];
  clips: boolean;
  scrolls: boolean;
}

/** These render no child of ours, or none that could cover just their background. */
const NO_CANVAS_TAG =
  /^(img|input|textarea|select|canvas|video|audio|iframe|embed|object|progress|meter|fieldset|details)$/;
const NO_CANVAS_DISPLAY = /^(contents|table-(?!cell|caption).*)$/;

const SIDES = ['top', 'right', 'bottom', 'left'];

const insetsOf = (style: CSSStyleDeclaration, property: (side: string) => string): Insets =>
  SIDES.map((side) => parseFloat(style.getPropertyValue(property(side))) || 0) as Insets;

/** Computed colours show an alpha only when it is below 1. */
export const isSeeThrough = (color: string): boolean => color.startsWith('rgba') || color.includes('/');

export function readBox(host: HTMLElement, style: CSSStyleDeclaration): HostBox {
  const borders = insetsOf(style, (side) => `border-${side}-width`);
  const showsThrough = (side: string, index: number): boolean =>
    borders[index] > 0 &&
    (/dashed|dotted|double/.test(style.getPropertyValue(`border-${side}-style`)) ||
      isSeeThrough(style.getPropertyValue(`border-${side}-color`)));
  const radii = innerRadii(host, style, borders);
  const hasCaption = host.localName === 'table' && !!(host as HTMLTableElement).caption;
  // A box that is broken over lines or columns has a rectangle for each piece.
  const isBroken = host.getClientRects().length > 1;
  return {
    needsCss: NO_CANVAS_TAG.test(host.localName) || NO_CANVAS_DISPLAY.test(style.display) || hasCaption || isBroken,
    hasRim: SIDES.some(showsThrough),
    insetShadows: (style.boxShadow.match(/(?:\([^)]*\)|[^,])+/g) ?? [])
      .filter((shadow) => shadow.includes('inset') && !/^\s*rgba\(0, 0, 0, 0\)/.test(shadow))
      .join(),
    borders,
    paddings: insetsOf(style, (side) => `padding-${side}`),
    radii,
    corners: Object.values(radii).flatMap((pair) => pair.split(') calc(').map(sumOfPixels)),
    clips: style.overflow !== 'visible',
    scrolls: /auto|scroll/.test(style.overflow) || host.scrollTop !== 0 || host.scrollLeft !== 0,
  };
}

/** Of a sum of lengths that are all in pixels. */
const sumOfPixels = (sum: string): number =>
  Math.max(
    (sum.replaceAll(' ', '').match(/-?[\d.]+(e[-+]?\d+)?/g) ?? []).reduce((total, term) => total + Number(term), 0),
    0,
  );

/** The radii of the padding box's corners. */
function innerRadii(host: HTMLElement, style: CSSStyleDeclaration, [top, right, bottom, left]: Insets): Styles {
  const corners = {
    'top-left': [left, top],
    'top-right': [right, top],
    'bottom-right': [right, bottom],
    'bottom-left': [left, bottom],
  };
  return Object.fromEntries(
    Object.entries(corners).map(([corner, widths]) => {
      const name = `border-${corner}-radius`;
      // WebKit keeps the infinity of Tailwind's rounded-full, and not even in a calc().
      const value = style.getPropertyValue(name).replaceAll('infinity * 1px', '1000000px');
      const [across = '0px', down = across] = value.match(/\w+\(.*?\)(?= |$)|\S+/g) ?? [];
      const inner = (radius: string, side: number, border: number): string =>
        `calc(${radius.replace(/[\d.]+%/g, (percent) => `${(parseFloat(percent) * side) / 100}px`)} - ${border}px)`;
      return [name, `${inner(across, host.offsetWidth, widths[0])} ${inner(down, host.offsetHeight, widths[1])}`];
    }),
  );
}

export const NO_COLOR = 'rgba(0, 0, 0, 0)';
