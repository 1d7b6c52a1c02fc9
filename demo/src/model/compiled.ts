// A product as a compiled file.
import { GradientError } from 'evenlight';
import { compile, type CompileOptions } from 'evenlight/compile';
import { cssText } from './css-text.ts';
import type { Product } from './product.ts';

/** The file, or else why the product cannot be one. */
type CompiledFile = { code: string } | { reason: string };

export function compiledOf({ gradient, options }: Product, format: CompileOptions['format']): CompiledFile {
  try {
    return compile(cssText(gradient) ?? gradient, { ...options, format });
  } catch (error) {
    if (error instanceof GradientError) return { reason: error.message };
    throw error;
  }
}

/** Such as "8.5 kB", gzipped. Undefined if it could not be compiled. */
export async function compiledSizeOf(file: CompiledFile): Promise<string | undefined> {
  if (!('code' in file) || !globalThis.CompressionStream) return undefined;
  const { size } = await new Response(new Blob([file.code]).stream().pipeThrough(new CompressionStream('gzip'))).blob();
  return `${(size / 1000).toFixed(1)} kB`;
}
