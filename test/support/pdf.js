import { inflateSync } from 'node:zlib';

/** The first pixel of each deflated RGB picture in a PDF, as hex. */
export function pictureColors(bytes) {
  const pdf = Buffer.from(bytes);
  const headers = pdf.toString('latin1').matchAll(/\/Subtype\s*\/Image[^]*?stream\r?\n/g);
  return [...headers]
    .filter(([header]) => header.includes('FlateDecode') && !header.includes('DeviceGray'))
    .map((match) => inflateSync(pdf.subarray(match.index + match[0].length)).toString('hex', 0, 3));
}
