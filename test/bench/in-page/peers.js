// Each peer is set up once and returns a function that draws frame n and waits for one of its pixels.
import * as shaders from '@paper-design/shaders';
import { FillGradient, Graphics, WebGLRenderer } from 'pixi.js';

export const WIDTH = 1920;
export const HEIGHT = 1080;
export const ENDS = ['#ff0000', '#00ff00'];

const pixel = new Uint8Array(4);
export const readBack = (gl) => gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel);
export const angleOf = (frame) => (frame * 7.3) % 360;
export const makeCanvas = (width = WIDTH, height = HEIGHT) =>
  Object.assign(document.createElement('canvas'), { width, height });

export function makeHost(width = WIDTH, height = HEIGHT) {
  const host = document.body.appendChild(document.createElement('div'));
  host.style.cssText = `position:fixed;left:0;top:0;width:${width}px;height:${height}px`;
  return host;
}

/** The ends of CSS's gradient line. */
function lineOf(frame) {
  const radians = (angleOf(frame) * Math.PI) / 180;
  const [x, y] = [Math.sin(radians), -Math.cos(radians)];
  const half = (Math.abs(x) * WIDTH + Math.abs(y) * HEIGHT) / 2;
  return [-half, half].map((reach) => ({ x: WIDTH / 2 + x * reach, y: HEIGHT / 2 + y * reach }));
}

export function flatColor() {
  const gl = makeCanvas().getContext('webgl2', { antialias: false, depth: false });
  const program = gl.createProgram();
  for (const [type, source] of [
    [gl.VERTEX_SHADER, 'void main(){gl_Position=vec4(vec2(gl_VertexID&1,gl_VertexID>>1)*4.-1.,0,1);}'],
    [gl.FRAGMENT_SHADER, 'precision highp float;uniform vec4 color;out vec4 result;void main(){result=color;}'],
  ]) {
    const shader = gl.createShader(type);
    gl.shaderSource(shader, `#version 300 es\n${source}`);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  gl.useProgram(program);
  const color = gl.getUniformLocation(program, 'color');
  return (frame) => {
    gl.uniform4f(color, angleOf(frame) / 360, 0.5, 0.2, 1);
    gl.drawArrays(gl.TRIANGLES, 0, 3);
    readBack(gl);
  };
}

export function canvas2d(isOnCpu) {
  const context = makeCanvas().getContext('2d', { willReadFrequently: isOnCpu });
  return (frame) => {
    const [start, end] = lineOf(frame);
    const gradient = context.createLinearGradient(start.x, start.y, end.x, end.y);
    ENDS.forEach((color, offset) => gradient.addColorStop(offset, color));
    context.fillStyle = gradient;
    context.fillRect(0, 0, WIDTH, HEIGHT);
    context.getImageData(0, 0, 1, 1);
  };
}

export async function pixi(canvas = makeCanvas()) {
  const renderer = new WebGLRenderer();
  await renderer.init({ canvas, width: WIDTH, height: HEIGHT, antialias: false });
  const graphics = new Graphics();
  const colorStops = ENDS.map((color, offset) => ({ offset, color }));
  let previous;
  return (frame) => {
    const [start, end] = lineOf(frame);
    const gradient = new FillGradient({ type: 'linear', start, end, colorStops, textureSpace: 'global' });
    graphics.clear().rect(0, 0, WIDTH, HEIGHT).fill(gradient);
    renderer.render(graphics);
    readBack(renderer.gl);
    previous?.destroy();
    previous = gradient;
  };
}

/** Each shader with the default preset of its React component. */
const PAPER_LOOKS = {
  mesh: () => [
    shaders.meshGradientFragmentShader,
    { u_fit: 1, u_distortion: 0.8, u_swirl: 0.1, u_grainMixer: 0, u_grainOverlay: 0 },
  ],
  warp: async () => [
    shaders.warpFragmentShader,
    {
      ...{ u_fit: 0, u_proportion: 0.45, u_softness: 1, u_distortion: 0.25, u_swirl: 0.8, u_swirlIterations: 10 },
      ...{ u_shapeScale: 0.1, u_shape: shaders.WarpPatterns.checks, u_noiseTexture: await noiseTexture() },
    },
  ],
  grain: async () => [
    shaders.grainGradientFragmentShader,
    {
      ...{ u_fit: 1, u_colorBack: [0, 0, 0, 1], u_softness: 0.5, u_intensity: 0.5, u_noise: 0.25 },
      ...{ u_shape: shaders.GrainGradientShapes.corners, u_noiseTexture: await noiseTexture() },
    },
  ],
  border: async () => [
    shaders.pulsingBorderFragmentShader,
    {
      ...{
        u_fit: 1,
        u_colorBack: [0, 0, 0, 1],
        u_roundness: 0.25,
        u_thickness: 0.1,
        u_softness: 0.75,
        u_intensity: 0.2,
      },
      ...{
        u_bloom: 0.25,
        u_spots: 4,
        u_spotSize: 0.5,
        u_pulse: 0.25,
        u_smoke: 0.3,
        u_smokeSize: 0.6,
        u_aspectRatio: 0,
      },
      ...{ u_marginLeft: 0, u_marginRight: 0, u_marginTop: 0, u_marginBottom: 0, u_noiseTexture: await noiseTexture() },
    },
  ],
  dithering: () => [
    shaders.ditheringFragmentShader,
    {
      ...{ u_fit: 0, u_colorBack: [0, 0, 0, 1], u_colorFront: [0, 0.7, 1, 1], u_pxSize: 2 },
      ...{ u_shape: shaders.DitheringShapes.sphere, u_type: shaders.DitheringTypes['4x4'] },
    },
  ],
};
export const PAPER_WARP_COLORS = ['#121212', '#9470ff', '#121212', '#8838ff'];

async function noiseTexture() {
  const image = shaders.getShaderNoiseTexture();
  await image.decode();
  return image;
}

/** With the device's own pixels. */
export async function mountPaper(host, colors, look = 'mesh') {
  const [shader, own] = await PAPER_LOOKS[look]();
  const uniforms = {
    ...(colors && { u_colors: colors.map(shaders.getShaderColorFromString), u_colorsCount: colors.length }),
    ...own,
    ...{
      u_scale: 1,
      u_rotation: 0,
      u_offsetX: 0,
      u_offsetY: 0,
      u_originX: 0.5,
      u_originY: 0.5,
      u_worldWidth: 0,
      u_worldHeight: 0,
    },
  };
  const paper = new shaders.ShaderMount(host, shader, uniforms, undefined, 0, 0, 1);
  // It sizes itself and draws in a ResizeObserver, and ours is called just after.
  await new Promise((resolve) => new ResizeObserver(resolve).observe(host));
  const { width, height } = paper.canvasElement;
  if (width !== host.offsetWidth * devicePixelRatio || height !== host.offsetHeight * devicePixelRatio)
    throw new Error(`Paper draws ${width}x${height} pixels`);
  return paper;
}

export async function paper(colors, look, host = makeHost()) {
  const paper = await mountPaper(host, colors, look);
  const gl = paper.canvasElement.getContext('webgl2');
  paper.canvasElement.style.visibility = 'hidden';
  return (frame) => {
    paper.setFrame(frame * 16);
    readBack(gl);
  };
}
