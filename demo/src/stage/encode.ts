// Encodes a loop, frame by frame. It is loaded on demand, with its library.
import {
  BufferTarget,
  EncodedVideoPacketSource,
  NullTarget,
  getFirstEncodableVideoCodec,
  Mp4OutputFormat,
  Output,
  Quality,
  VideoSample,
  VideoSampleSource,
  WebMOutputFormat,
  type VideoCodec,
} from 'mediabunny';
import { nextTask } from '../../../src/image/slices.ts';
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
/** An encoder with no quantizer mode starves its first frames. So these come before the loop's first, and are thrown away. */
const WARM_UP_FRAMES = 12;
/** Only those that players expect in each kind of file. */
const CODECS: Record<Format, VideoCodec[]> = { mp4: ['avc', 'hevc'], webm: ['vp9', 'vp8', 'av1'] };

/** An encoder lets slow motion lag until the next key frame, so at usual qualities a loop jumps at its seam. */
const qualityFor = (width: number, height: number): Quality =>
  new Quality({ quantizer: 8, bitrate: Math.round(0.5 * width * height * FPS) });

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

const containerOf = (format: Format): Mp4OutputFormat | WebMOutputFormat =>
  format === 'mp4' ? new Mp4OutputFormat() : new WebMOutputFormat();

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
    format: containerOf(format),
    target: new BufferTarget(),
  });
  const context = create('canvas', { width, height }).getContext('2d', { alpha: false, willReadFrequently: true })!;
  context.fillStyle = film.background;
  const frames = Math.max(Math.round(seconds * FPS), 1);
  const kept = new EncodedVideoPacketSource(codec);
  output.addVideoTrack(kept, { frameRate: FPS });
  let config: EncodedVideoChunkMetadata | undefined;
  let written = Promise.resolve();
  const source = new VideoSampleSource({
    codec,
    quality: qualityFor(width, height),
    // Between key frames, H.264 lets slow motion lag and then jumps to catch up, so there every frame is one. The others
    // have a quantizer, and need just the first.
    keyFrameInterval: 2 * seconds + 1,
    onEncodedPacket(packet, metadata) {
      if (codec === 'vp9') tagAsBt709(packet.data);
      if (metadata?.decoderConfig) config = metadata;
      const frame = Math.round(packet.timestamp * FPS) - WARM_UP_FRAMES;
      if (frame >= 0) written = written.then(() => kept.add(packet.clone({ timestamp: frame / FPS }), config));
    },
  });
  const scratch = new Output({ format: containerOf(format), target: new NullTarget() });
  scratch.addVideoTrack(source, { frameRate: FPS });
  try {
    await Promise.all([output.start(), scratch.start()]);
    // The frame after the last would be the first again.
    for (let frame = -WARM_UP_FRAMES; frame < frames; frame++) {
      if (signal.aborted) return undefined;
      context.fillRect(0, 0, width, height);
      context.drawImage(easel.paint((frame / frames) * seconds), 0, 0);
      const sample = new VideoSample(toYuv(context.getImageData(0, 0, width, height)), {
        format: 'I420',
        colorSpace: YUV_SPACE,
        codedWidth: width,
        codedHeight: height,
        timestamp: (frame + WARM_UP_FRAMES) / FPS,
        duration: 1 / FPS,
      });
      await source.add(sample, { keyFrame: frame === 0 || format === 'mp4' }).finally(() => sample.close());
      onProgress(Math.max(frame + 1, 0) / frames);
      // Lets the bar move and the button be pressed.
      await nextTask();
    }
    await scratch.finalize();
    await written;
    await output.finalize();
    return new Blob([output.target.buffer!], { type: output.format.mimeType });
  } finally {
    for (const each of [scratch, output]) if (each.state !== 'finalized') await each.cancel();
  }
}
