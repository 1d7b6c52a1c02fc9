import { crop } from './crop.js';

/** Every pixel that an area touches. */
export function cropToArea(picture, [left, top, right, bottom]) {
  const [x, y] = [Math.floor(left * picture.width), Math.floor(top * picture.height)];
  return crop(picture, {
    x,
    y,
    width: Math.ceil(right * picture.width) - x,
    height: Math.ceil(bottom * picture.height) - y,
  });
}
