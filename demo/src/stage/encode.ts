// Encodes a loop, frame by frame. It is loaded on demand, with its library.
import {
  BufferTarget,
  getFirstEncodableVideoCodec,
  Mp4OutputFormat,
  Output,
  Quality,
  VideoSample,
  VideoSampleSource,
  WebMOutputFormat,
  type VideoCodec,
} from 'mediabunny';
import { create } from '../dom.ts';
import type { Easel } from './easel.ts';
import { tagAsBt709 } from './vp9.ts';
import { toYuv, YUV_SPACE } from './yuv.ts';

export type Format = 'mp4' | 'webm';

export interface Film {
  format: Format;
  width: number;
  height: number;
  seconds: number;
  /** A video has no alpha, so this colour lies under the gradient. */
  background: string;
}

const FPS = 30;
/** Only those that players expect in each kind of file. */
const CODECS: Record<Format, VideoCodec[]> = { mp4: ['avc', 'hevc'], webm: ['vp9', 'vp8', 'av1'] };

/** An encoder lets slow motion lag until the next key frame, so at usual qualities a loop jumps at its seam. */
const qualityFor = (width: number, height: number): Quality =>
  new Quality({ quantizer: 8, bitrate: Math.round(0.25 * width * height * FPS) });

/** The format that was asked for, or else the other. Undefined if the browser can encode neither at this size. */
export async function findCodec({
  format,
  width,
  height,
}: Film): Promise<{ format: Format; codec: VideoCodec } | undefined> {
  for (const each of new Set<Format>([format, 'mp4', 'webm'])) {
    const codec = await getFirstEncodableVideoCodec(CODECS[each], {
      width,
      height,
      quality: qualityFor(width, height),
    });
    if (codec) return { format: each, codec };
  }
  return undefined;
}

/** Undefined if it was cancelled. */
export async function encode(
  film: Film,
  codec: VideoCodec,
  easel: Easel,
  signal: AbortSignal,
  onProgress: (share: number) => void,
): Promise<Blob | undefined> {
  const { format, width, height, seconds } = film;
  const output = new Output({
    format: format === 'mp4' ? new Mp4OutputFormat() : new WebMOutputFormat(),
    target: new BufferTarget(),
  });
  const context = create('canvas', { width, height }).getContext('2d', { alpha: false, willReadFrequently: true })!;
  context.fillStyle = film.background;
  const source = new VideoSampleSource({
    codec,
    quality: qualityFor(width, height),
    onEncodedPacket: ({ data }) => codec === 'vp9' && tagAsBt709(data),
  });
  output.addVideoTrack(source, { frameRate: FPS });
  try {
    await output.start();
    // The frame after the last would be the first again.
    const frames = Math.max(Math.round(seconds * FPS), 1);
    for (let frame = 0; frame < frames; frame++) {
      if (signal.aborted) return undefined;
      context.fillRect(0, 0, width, height);
      context.drawImage(easel.paint((frame / frames) * seconds), 0, 0);
      const sample = new VideoSample(toYuv(context.getImageData(0, 0, width, height)), {
        format: 'I420',
        colorSpace: YUV_SPACE,
        codedWidth: width,
        codedHeight: height,
        timestamp: frame / FPS,
        duration: 1 / FPS,
      });
      await source.add(sample).finally(() => sample.close());
      onProgress((frame + 1) / frames);
      // Lets the bar move and the button be pressed.
      await new Promise((resolve) => setTimeout(resolve));
    }
    await output.finalize();
    return new Blob([output.target.buffer!], { type: output.format.mimeType });
  } finally {
    if (output.state !== 'finalized') await output.cancel();
  }
}
