import { addVary } from '../../filters/cors/vary.js';
import { InvalidValue } from '../../filters/params.js';
import { parseJavaBoolean } from '../../java/numbers.js';
import { javaSplit, javaTrim } from '../../java/strings.js';
import type { HttpServletRequest } from '../../servlet/http-request.js';
import type { HttpServletResponse } from '../../servlet/http-response.js';
import type { Resource } from './document-root.js';
import type { FileCache } from './file-cache.js';

export interface Compression {
  readonly encoding: string;
  readonly extension: string;
}

export const GZIP: Compression = { encoding: 'gzip', extension: '.gz' };
const BROTLI: Compression = { encoding: 'br', extension: '.br' };

export function parseCompressions(text: string): Compression[] {
  if (text.indexOf('=') <= 0) return parseJavaBoolean(text) ? [BROTLI, GZIP] : [];
  return javaSplit(text, ',').map((pair) => {
    const [encoding = '', extension] = pair.split('=');
    if (!extension) throw new InvalidValue(`${encoding} has no extension`, 'Write pairs such as br=.br,gzip=.gz.');
    return { encoding, extension };
  });
}

interface Variant {
  readonly encoding: string;
  readonly resource: Resource;
}

export function compressedVariants(files: FileCache, path: string, compressions: readonly Compression[]): Variant[] {
  if (compressions.some(({ extension }) => path.endsWith(extension))) return [];
  return compressions.flatMap(({ encoding, extension }) => {
    const resource = files.find(path + extension);
    return resource?.isDirectory === false ? [{ encoding, resource }] : [];
  });
}

/** Sets the headers that go with the choice, and gives the compressed file if the client takes one. */
export function negotiate(
  variants: readonly Variant[],
  request: HttpServletRequest,
  response: HttpServletResponse,
): Resource | undefined {
  if (variants.length === 0) return undefined;
  addVary(response, 'accept-encoding');
  const chosen = preferred(variants, request.getHeaders('Accept-Encoding'));
  if (chosen) response.addHeader('Content-Encoding', chosen.encoding);
  return chosen?.resource;
}

/** The highest quality wins, and among equals the order of the configuration. */
function preferred(variants: readonly Variant[], headers: readonly string[]): Variant | undefined {
  let best = { quality: 0, rank: Infinity };
  for (const item of headers.flatMap((header) => header.split(','))) {
    const [name, weight] = item.split(';').map(javaTrim);
    const quality = weight === undefined ? 1 : Number(weight.split('=')[1]);
    if (!(quality >= best.quality)) continue;
    const rank = name === '*' ? 0 : variants.findIndex(({ encoding }) => encoding === name);
    if (name === 'identity') best = { quality, rank: Infinity };
    else if (rank >= 0 && (quality > best.quality || rank < best.rank)) best = { quality, rank };
  }
  return variants[best.rank];
}
