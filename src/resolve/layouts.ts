import type { blendOver } from '../color/blend-modes.ts';
import type { Looks } from '../looks/look.ts';
import type { layOutGlow } from './glow-layout.ts';
import type { layOutHalftone } from './halftone-layout.ts';
import type { layOutMesh } from './mesh.ts';
import type { layOutRamp } from './ramp-layout.ts';
import type { fitTone } from './tone-layout.ts';
import type { layOutWarp } from './warp-layout.ts';

/** The code that `compile` is given. A scene needs only the parts for what is in it, so a page need fetch no others. */
export interface Layouts extends Looks {
  layOutRamp?: typeof layOutRamp;
  layOutMesh?: typeof layOutMesh;
  layOutWarp?: typeof layOutWarp;
  glows?: { layOut: typeof layOutGlow };
  halftones?: { layOut: typeof layOutHalftone };
  /** For more than one layer. */
  layers?: { blendOver: typeof blendOver };
  /** For `textColor`. */
  tone?: { fit: typeof fitTone };
}
