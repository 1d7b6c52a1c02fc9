// Names what a refused text seems to be, and what to write in its place.
import { fail } from './tokens.ts';

const AS_CSS = 'write it as CSS, such as linear-gradient(90deg, red, blue)';

const LOOKALIKES: [RegExp, string][] = [
  [/\bMeshGradient\s*\(/, "SwiftUI's MeshGradient, so write it as { type: 'grid', columns, points }"],
  [/\bcolors"?\s*[:=]/, `the props of Expo's LinearGradient, so ${AS_CSS}`],
  [/<(linear|radial)Gradient/, `an SVG gradient, so ${AS_CSS}`],
  [/<gradient/, `an Android gradient, so ${AS_CSS}`],
  [/^(?=[^]*type")(?=[^]*(\/[/*]|,\s*[\]}]))/, 'JSON with a comment or a trailing comma, so take that out'],
  [/[\s{']type'?\s*:/, 'a JavaScript object as text, so pass the object itself, or JSON with double quotes'],
  [/^[\s["']*(#\w+|[a-z]+(\([^)]*\))?)["']?(\s*,|\s+#)/, `a list of colours, so ${AS_CSS}`],
];

/** Throws a helpful error if the text looks like another tool's gradient. */
export function refuseLookalike(text: string, position = 0): void {
  const [, kind] = LOOKALIKES.find(([sign]) => sign.test(text)) ?? [];
  if (kind) fail({ text: text.slice(position), position }, `This looks like ${kind}`);
}
