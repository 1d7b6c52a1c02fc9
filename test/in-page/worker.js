import { createRenderer } from 'evenlight';

self.onmessage = ({ data: { gradient, width, height } }) => {
  const renderer = createRenderer(new OffscreenCanvas(width, height));
  renderer.draw(gradient);
  self.postMessage([...renderer.readPixels().data]);
};
