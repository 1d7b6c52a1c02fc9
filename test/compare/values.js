import { readFileSync } from 'node:fs';

function decodeText(bytes) {
  const encoding = { 'ff fe': 'utf-16le', 'fe ff': 'utf-16be' }[
    [...bytes.subarray(0, 2)].map((byte) => byte.toString(16)).join(' ')
  ];
  return new TextDecoder(encoding ?? 'utf-8').decode(bytes);
}

/** One value a line: plain CSS, a JSON string, or a JSON object with a `css` field. */
export function readValues(path) {
  const values = decodeText(readFileSync(path))
    .split(/\r\n?|\n/)
    .flatMap((text, index) => {
      const line = text.replaceAll('\u00a0', ' ').trim();
      if (!/^["{[]/.test(line)) return line ? [line] : [];
      try {
        const record = JSON.parse(line);
        if (typeof (record.css ?? record) !== 'string')
          throw new Error('expected a string, or an object with a "css" string');
        return [record.css ?? record];
      } catch (error) {
        throw new Error(`${path}, line ${index + 1}: ${error.message}`, { cause: error });
      }
    });
  if (!values.length) throw new Error(`${path} holds no values`);
  return values;
}
