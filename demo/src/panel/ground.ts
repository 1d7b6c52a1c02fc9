// The colour under the gradient, and the choice of a clear ground.
import { byId } from '../dom.ts';
import { writeSource } from '../model/css-text.ts';
import type { Shape } from '../model/gradient.ts';
import { hexOf, ownGroundOf } from '../model/ground.ts';
import { state, update, watch } from '../model/store.ts';

export function setUpGround(): void {
  const [swatch, clear] = ['page', 'clear'].map((id) => byId<HTMLInputElement>(id));
  // These take over from a colour that the gradient brought with it.
  swatch.oninput = clear.oninput = () => {
    const { gradient } = state;
    const source =
      ownGroundOf(gradient) === undefined ? state.source : writeSource({ ...gradient, color: undefined } as Shape);
    update({ source, page: swatch.value, isClear: clear.checked });
  };
  watch(() => {
    const own = ownGroundOf(state.gradient);
    const isCovered = own !== undefined && hexOf(own).length === 7;
    swatch.value = isCovered ? hexOf(own) : state.page;
    clear.checked = state.isClear && !isCovered;
  });
}
