// A gradient once it is known to be sound: colours are read and defaults filled in, but there is no box yet.
import type { BlendMode } from '../color/blend-names.ts';
import type { Method, MethodChoice } from '../color/method.ts';
import type { ParsedColor } from '../color/parsed.ts';
import type { SpaceName } from '../color/spaces.ts';
import type { MotionSpec } from '../maths/motion.ts';
import type { Vec2 } from '../maths/numbers.ts';
import type { Measure } from '../parse/distance.ts';
import type { Environment } from '../parse/environment.ts';
import type { Corner, Extent, Look, Tile, TileBox, TileRepeat } from '../types.ts';

/** Parses the text in a field. It is passed in, since `evenlight/core` has no CSS parser. */
export interface Reader {
  color(text: string, path: string): ParsedColor;
  distance(text: string, path: string, dimension: Measure): Distance;
}

export interface Context {
  /** For gradients that name no method. */
  method: MethodChoice;
  /** The look for gradients that leave out part of theirs. */
  look: LookSpec;
  environment: Environment;
  reader: Reader;
}

/** Fields with no default. */
type Optional = 'warp' | 'glow' | 'glowRadius' | 'glowOrigin' | 'halftone' | 'halftoneSize' | 'loop';

export interface LookSpec extends Required<Omit<Look, Optional>>, Pick<Look, Optional>, MotionSpec {
  /** The look fields that the gradient itself has, which a change of options leaves alone. */
  own?: Look;
}

export interface Distance {
  /** A fraction, or checked CSS. */
  source: number | string;
  /** In pixels or degrees, where 100% stands for `whole`. */
  measure(whole: number): number;
}

export interface StopSpec {
  color: ParsedColor;
  at?: Distance;
  hint?: Distance;
}

export interface LinearSpec {
  type: 'linear';
  angle: number;
  to?: Corner;
  diagonal?: boolean;
  line?: { through: [Vec2, Vec2]; distance?: number };
}

export interface RadialSpec {
  type: 'radial';
  center: [Distance, Distance];
  circle: boolean;
  size: Extent | Distance[];
}

export interface ConicSpec {
  type: 'conic';
  center: [Distance, Distance];
  angle: number;
}

export type ShapeSpec = LinearSpec | RadialSpec | ConicSpec;

export interface TileSpec {
  /** Undefined for `auto`. */
  size: [Distance | undefined, Distance | undefined];
  position: [Distance, Distance];
  repeat: [TileRepeat, TileRepeat];
  origin: TileBox;
  /** If this is left out, the element's own background-clip applies. */
  clip?: Tile['clip'];
}

export interface RampSpec {
  look: LookSpec;
  tile?: TileSpec;
  blendMode: BlendMode;
  shape: ShapeSpec;
  stops: StopSpec[];
  repeat: boolean;
  method: Method;
  /** Draw hints as browsers do, with ten straight pieces. */
  coarseHints?: boolean;
  /** A field that looks like a stop's place but is not read as one, for a warning. */
  ignoredPlace?: string;
}

export interface GridSpec {
  columns: number;
  isSmooth: boolean;
  hue: Method['hue'];
  /** For each point: its place, then its handles to the top, right, bottom and left if they were given. */
  nodes: ([Distance, Distance] | undefined)[][];
}

export interface MeshSpec {
  type: 'mesh';
  look: LookSpec;
  points: { color: ParsedColor; at?: Vec2 }[];
  swirl: number;
  space: SpaceName;
  /** With this, the points are the rows of a grid, and have their places here. */
  grid?: GridSpec;
  /** The plain colour under it. */
  ground?: RampSpec;
}

export interface LayersSpec {
  type: 'layers';
  /** Topmost first. A plain colour is a layer with one stop. */
  layers: RampSpec[];
}

export type Spec = LayersSpec | MeshSpec | { type: 'blend'; from: Spec; to: Spec; amount: number; method?: Method };

export const isWarped = ({ warp, warpAmount }: LookSpec): boolean => !!warp && warpAmount > 0;

/** An orb is in full view even at an amount of 0. */
const isLit = ({ glow, glowAmount }: LookSpec): boolean => !!glow && (glowAmount > 0 || glow === 'orb');

export const isFlowing = (part: RampSpec | MeshSpec): boolean =>
  part.look.flow > 0 && ('points' in part || isWarped(part.look) || isLit(part.look));

/** The layers and meshes of a gradient, at any depth. */
export const partsOf = (spec: Spec): (RampSpec | MeshSpec)[] =>
  spec.type === 'blend'
    ? [...partsOf(spec.from), ...partsOf(spec.to)]
    : spec.type === 'mesh'
      ? [spec, ...(spec.ground ? [spec.ground] : [])]
      : spec.layers;

export function mapLooks(spec: Spec, change: (look: LookSpec) => LookSpec): Spec {
  if (spec.type === 'blend') return { ...spec, from: mapLooks(spec.from, change), to: mapLooks(spec.to, change) };
  if (spec.type === 'mesh') return { ...spec, look: change(spec.look) };
  return { ...spec, layers: spec.layers.map((layer) => ({ ...layer, look: change(layer.look) })) };
}

export const withOwn = (look: LookSpec, own: Look): LookSpec => ({ ...look, ...own, own: { ...look.own, ...own } });

/** The same gradient with nothing that displaces t. */
export const withoutWarp = (spec: Spec): Spec =>
  mapLooks(spec, (look) => withOwn(look, { warp: undefined, scatter: 0 }));
