import { inflateSync } from 'node:zlib';

/** The first pixel of each deflated colour picture in a PDF, as hex. */
export function pictureColors(bytes) {
  const pdf = Buffer.from(bytes);
  const headers = pdf.toString('latin1').matchAll(/\d+ 0 obj(?:(?!endobj)[^]){0,600}?stream\r?\n/g);
  return [...headers]
    .filter(([header]) => /\/Image\b/.test(header) && header.includes('FlateDecode') && !header.includes('DeviceGray'))
    .map((match) => inflateSync(pdf.subarray(match.index + match[0].length)).toString('hex', 0, 3));
}
