// Composites smooth layers at the nodes of a grid, which is then read as a mesh is, and patches where that errs.
import paintMain from '../../../shaders/paint.frag.glsl';
import gridMain from '../../../shaders/software/grid.frag.glsl';
import { spacingOf } from '../../resolve/sampling-error.ts';
import { modeId, setOf, typeId } from '../constants.ts';
import type { Draw } from '../draw.ts';
import { createField, type Field } from '../field.ts';
import type { Painter } from '../painter.ts';
import { findPatches } from '../patches.ts';
import type { Shortcut } from '../tuning.ts';
import { compositeSources, compositeVariant } from '../variant.ts';
import { layOutGrid } from './grid-layout.ts';

/** Smaller errors are left out of the sums, which is what keeps finding patches quick. */
const LEAST_ERROR = 0.04;

export function createGridPass({ gl, features }: Painter): Shortcut {
  let field: Field | undefined;
  return {
    drawsFor(plan, fromTables) {
      const ramps = plan.layers.filter((layer) => layer.type !== 'mesh');
      const grid = plan.atCorners ? undefined : layOutGrid(plan, ramps);
      if (!grid) return undefined;
      const { columns, rows, errors, tolerance, spacing } = grid;
      (field ??= createField(gl)).reserve(columns + 1, rows + 1);
      const sample: Draw = {
        pass: 'grid',
        variant: fromTables.variant,
        sources: [...fromTables.sources.slice(0, -1), gridMain],
        uniforms: { ...fromTables.uniforms, spacing: spacingOf(plan, grid) },
        target: { framebuffer: field.framebuffer, viewport: [0, 0, columns + 1, rows + 1] },
      };
      const variant = {
        ...fromTables.variant,
        ...compositeVariant(plan, [], [], false),
        TYPES: setOf([typeId('mesh')]),
        MODES: setOf([modeId('normal')]),
        CLEAR_FIELDS: Number(!plan.isOpaque),
        TONED: 0,
      };
      const enlarge: Draw = {
        pass: 'paint',
        variant,
        sources: [...compositeSources(variant, [], [field.glsl], features), paintMain],
        uniforms: {
          ...fromTables.uniforms,
          ...field.uniforms,
          loneLayer: [...field.geometryFor(plan, grid, 0), ...Array<number>(12).fill(0)],
        },
      };
      const suspects = ramps.map((layer, index) => ({
        layer,
        errors: errors[index].filter(({ levels }) => levels > LEAST_ERROR),
      }));
      const { rectangles, share } = findPatches(plan, suspects, tolerance, 0);
      return {
        draws: [sample, enlarge, ...(share ? [{ ...fromTables, rectangles }] : [])],
        blur: 1 + spacing * Math.SQRT2,
      };
    },
    destroy: () => field?.destroy(),
  };
}
