// Gets the pixels behind a URL: by fetching its file, or failing that through an element.
import { GradientError, quote } from '../error.ts';
import type { Pixels } from '../types.ts';
import { checkBytes, decodeFile, drawElement, loadElement, type Reading } from './decode.ts';
import { CORS_ADVICE, fault, policyFault, watchingPolicy } from './fault.ts';

/** Unlike a fetch, this needs nothing of the page's policy. */
function readDataUrl(url: string): Blob {
  const [head, body] = url.split(/,(.*)/s);
  try {
    const text = body
      .replace(/[^\0-\x7f]+/g, encodeURIComponent)
      .replace(/%([\da-f]{2})/gi, (_, hex) => String.fromCharCode(parseInt(hex, 16)));
    const bytes = Uint8Array.from(/;\s*base64$/i.test(head) ? atob(text) : text, (character) =>
      character.charCodeAt(0),
    );
    return new Blob([bytes], { type: head.slice('data:'.length).split(';')[0] });
  } catch {
    throw fault('value', `${quote(url)} is a broken data: URL`);
  }
}

async function fetchFile(url: string, request: RequestInit): Promise<Blob> {
  const name = quote(url);
  // The cache may hold the reply to a plain <img>, which lacks the CORS header that the server sends when asked.
  const response = await fetch(url, request).catch(() => fetch(url, { ...request, cache: 'reload' }));
  const reader = response.body?.getReader();
  try {
    if (!response.ok) throw fault('value', `${name} was answered with ${response.status}`);
    checkBytes(Number(response.headers.get('content-length')), name);
    const chunks: BlobPart[] = [];
    for (let bytes = 0, chunk; (chunk = (await reader?.read())?.value); chunks.push(chunk))
      checkBytes((bytes += chunk.length), name);
    return new Blob(chunks, { type: response.headers.get('content-type') ?? '' });
  } finally {
    reader?.cancel().catch(() => {});
  }
}

export function readUrl(url: string, reading: Reading, crossOrigin = 'anonymous'): Promise<Pixels> {
  const { signal } = reading;
  const name = quote(url);
  const loadOriginal = (): ReturnType<typeof loadElement> => loadElement(url, crossOrigin);
  if (/^data:/i.test(url)) return decodeFile(readDataUrl(url), name, reading, loadOriginal);
  const credentials = crossOrigin === 'use-credentials' ? 'include' : 'same-origin';
  return watchingPolicy(url, async (blockers) => {
    const file = await fetchFile(url, { signal, credentials }).catch((error: Error) => error);
    if (file instanceof Blob) return decodeFile(file, name, reading, loadOriginal);
    if (file instanceof GradientError || signal?.aborted) throw file;
    // A policy may let an image load where it lets nothing be fetched.
    const image = await loadOriginal();
    if (image) return drawElement(image, name, reading);
    if (await loadElement(url, null)) throw fault('unsupported', `${name} is on another origin, and ${CORS_ADVICE}`);
    if (blockers.size) throw policyFault(name, blockers);
    throw fault(
      'unsupported',
      `${name} could not be fetched (${file}). Its server is out of reach, or else ${CORS_ADVICE}`,
    );
  });
}
