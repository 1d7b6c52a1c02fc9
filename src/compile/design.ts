// Writes what a compiled file knows of its gradient: the program, and the calls that make its numbers for a size.
import { gridFieldLimit } from '../maths/mesh.ts';
import type { MotionSpec } from '../maths/motion.ts';
import { hashText } from '../maths/random.ts';
import { cellSizeOf, type Plan } from '../resolve/plan.ts';
import { resolveShape } from '../resolve/shape.ts';
import { isFlowing, type Distance, type RampSpec } from '../validate/spec.ts';
import { cannotHold, type Source } from './check.ts';
import type { Linker } from './link.ts';
import { call, Code, literal } from './literal.ts';
import { extraOf, isFixed, plansOf, printProgram } from './program.ts';

const VIEW = new Code('view');
const SHAPE = new Code('shape');
const SHAPES = {
  linear: ['resolveLinear', 'layOutLinear'],
  radial: ['resolveRadial', 'layOutRadial'],
  conic: ['resolveConic', 'layOutConic'],
} as const;
const FLOAT_DIGITS = 7;

const floats = (value: unknown): Code => new Code(literal(value, FLOAT_DIGITS));

/** A seed of text is hashed here, as the library does, so that no text reaches the file. */
const motionOf = ({ flow, seed, loop }: MotionSpec): MotionSpec => ({
  flow,
  loop,
  seed: typeof seed === 'string' ? hashText(seed) : seed,
});

function distanceOf({ measure }: Distance): unknown {
  const [offset, share] = [measure(0), (measure(1e4) - measure(0)) / 1e4];
  if ([1, 30, 300, 3000, 1e5].some((whole) => Math.abs(offset + share * whole - measure(whole)) > 1e-6))
    cannotHold('gradient', 'min(), max() or clamp() in a centre or a size', 'give a length or a percentage');
  return { measure: new Code(`whole=>${literal(share)}*whole+(${literal(offset)})`) };
}

/** The shape's angle and placement: as numbers if they are the same in every box. */
function shapeOf({ shape }: RampSpec, plans: Plan[], { use }: Linker): unknown {
  const placeIn = ({ box }: Plan): object => ({ ...resolveShape(shape, box), length: undefined });
  if (isFixed(plans, placeIn, 9)) return placeIn(plans[0]);
  const center = 'center' in shape ? shape.center.map(distanceOf) : undefined;
  const size = 'size' in shape ? (typeof shape.size === 'string' ? shape.size : shape.size.map(distanceOf)) : undefined;
  return call(use(SHAPES[shape.type][0]), { ...shape, center, size }, new Code('view.box'));
}

function partsOf({ top: spec, finish }: Source, plans: Plan[], packed: number[], { use }: Linker): Code[] {
  const [plan] = plans;
  const top = plan.layers.at(-1)!;
  const [warp, glow, parts] = [plan.warps[0], top.glows[0], [] as Code[]];
  const layer = floats([0, 0, ...packed.slice(2)]);

  if (top.type !== 'mesh') {
    const geometry = new Code(`${use(SHAPES[top.type][1])}(${SHAPE.text},{left:0,top:0,...view}).geometry`);
    parts.push(call(use('layerPart'), floats([0, 0, 0, 0, ...packed.slice(4)]), geometry));
  } else if (top.grid) {
    parts.push(
      call(use('layerPart'), floats(packed), []),
      call(use('gridPart'), motionOf(spec.look), VIEW, gridFieldLimit(top)),
    );
  } else if ('points' in spec) {
    const scale = new Code(
      `[${literal(packed[0] * plan.width)}/view.width,${literal(packed[1] * plan.height)}/view.height]`,
    );
    parts.push(call(use('layerPart'), layer, scale));
    parts.push(
      call(
        use('meshPart'),
        spec.points.map(({ at }) => ({ at })),
        spec.swirl,
        motionOf(spec.look),
        floats(top.colors),
      ),
    );
  }
  if (warp) {
    const turns = !isFixed(plans, ({ warps }) => warps[0].params[0]?.angle ?? 0);
    const params = warp.params.map((each) => ({
      ...each,
      angle: turns ? new Code('shape.angle') : each.angle,
      motion: motionOf(each.motion),
    }));
    parts.push(
      call(use('warpPart'), params, VIEW, Object.fromEntries(params.map(({ name }) => [name, new Code(use(name))]))),
    );
  }
  if (glow)
    parts.push(
      call(
        use('glowPart'),
        {
          ...glow,
          ...(glow.name !== 'border' && { width: undefined, inset: undefined }),
          name: undefined,
          amount: new Code('amount'),
          motion: motionOf(glow.motion),
        },
        VIEW,
        new Code(use(glow.name)),
      ),
    );
  if (top.halftoneLayout)
    parts.push(
      call(use('halftonePart'), floats(extraOf(top)), top.halftone!.size, !!top.halftoneLayout.look.hasCells, VIEW),
    );
  if (plan.tone?.area)
    parts.push(
      call(
        use('textAreaPart'),
        VIEW,
        finish.textArea,
        cellSizeOf(plan) > 1 ? call(use('cellOf'), top.halftone!.size, true, VIEW) : 1,
      ),
    );
  return parts;
}

/** Gives an expression for a `Design`. */
export function printDesign(source: Source, background: string, linker: Linker): string {
  const { top: spec, settings, finish, pointer } = source;
  const plans = plansOf(source);
  const { passes, textures, layer } = printProgram(plans[0]);
  const { halftoneLayout, glows } = plans[0].layers.at(-1)!;
  const shape = 'shape' in spec ? `,shape=${literal(shapeOf(spec, plans, linker))}` : '';
  const flowsWith = (glowAmount: number): boolean => isFlowing({ ...spec, look: { ...spec.look, glowAmount } });

  return literal({
    background,
    passes: floats(passes),
    textures: floats(textures),
    flows: flowsWith(0) ? 'always' : flowsWith(1) ? 'if lit' : undefined,
    // An enlarged picture would blur a halftone, and darken between its samples under dark text.
    needsEveryPixel: !!halftoneLayout || !!finish.contrast?.polarity || undefined,
    isPixelated: halftoneLayout?.look.hasCells,
    pixelRatio: settings.pixelRatio,
    glowAmount: glows[0]?.amount,
    layOut: new Code(`(view,amount${shape})=>${literal(partsOf(source, plans, layer, linker))}`),
    follow: pointer ? new Code(`(canvas,redraw)=>${linker.use('follow')}(canvas,redraw,${pointer})`) : undefined,
  });
}
