import { setUpAddress } from './address.ts';
import { byId } from './dom.ts';
import { remeasure, watch } from './model/store.ts';
import { dismiss, setUpNotice } from './notice.ts';
import { setUpCompare } from './panel/compare.ts';
import { setUpContrast } from './panel/contrast.ts';
import { setUpExport } from './panel/export.ts';
import { setUpGround } from './panel/ground.ts';
import { setUpHistory } from './panel/history.ts';
import { setUpImage } from './panel/image.ts';
import { setUpMixes } from './panel/mixes.ts';
import { setUpOptions } from './panel/options.ts';
import { setUpPresets } from './panel/presets.ts';
import { setUpShape } from './panel/shape.ts';
import { setUpSliders } from './panel/sliders.ts';
import { setUpSource } from './panel/source.ts';
import { setUpStops } from './panel/stops.ts';
import { setUpTextColor } from './panel/text-color.ts';
import { setUpTile } from './panel/tile.ts';
import { setUpVideo } from './panel/video.ts';
import { setUpBackground } from './stage/background.ts';
import { setUpGeometryHandles } from './stage/geometry-handles.ts';

setUpNotice();
// Any change outdates a message.
watch((_, isResize) => isResize || dismiss());
setUpAddress();
setUpBackground();
setUpGeometryHandles();
setUpPresets();
setUpSource();
setUpImage();
setUpStops();
setUpGround();
setUpShape();
setUpTile();
setUpOptions();
setUpMixes();
setUpTextColor();
setUpContrast();
setUpCompare();
setUpExport();
setUpVideo();
setUpHistory();
setUpSliders();

addEventListener('resize', remeasure);

byId('fold').onclick = () => {
  const isFolded = !byId('controls').hidden;
  byId('controls').hidden = isFolded;
  Object.assign(byId('fold'), { ariaExpanded: String(!isFolded), textContent: isFolded ? 'Edit' : 'Hide' });
};
