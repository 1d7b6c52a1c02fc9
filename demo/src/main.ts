import { setUpAddress } from './address.ts';
import { byId } from './dom.ts';
import { setUpCompare } from './panel/compare.ts';
import { setUpExport } from './panel/export.ts';
import { setUpLook } from './panel/look.ts';
import { setUpPresets } from './panel/presets.ts';
import { setUpShape } from './panel/shape.ts';
import { setUpSource } from './panel/source.ts';
import { setUpStops } from './panel/stops.ts';
import { setUpBackground } from './stage/background.ts';
import { setUpGeometryHandles } from './stage/geometry-handles.ts';

setUpAddress();
setUpBackground();
setUpGeometryHandles();
setUpPresets();
setUpSource();
setUpStops();
setUpShape();
setUpLook();
setUpCompare();
setUpExport();

byId('fold').onclick = () => {
  const isFolded = !byId('controls').hidden;
  byId('controls').hidden = isFolded;
  Object.assign(byId('fold'), { ariaExpanded: String(!isFolded), textContent: isFolded ? 'Edit' : 'Hide' });
};
