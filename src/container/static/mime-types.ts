import { createRequire } from 'node:module';
import type { Descriptor } from '../../descriptor/model.js';
import { extensionOf } from '../../descriptor/url-pattern.js';

/** The usual extensions for which Tomcat's stock `conf/web.xml` has another type than `mime-types`. */
const TOMCAT_TYPES = new Map([
  ['aac', 'audio/x-aac'],
  ['asc', 'application/pgp-signature'],
  ['body', 'text/html'],
  ['class', 'application/java'],
  ['emf', 'application/x-msmetafile'],
  ['exe', 'application/octet-stream'],
  ['flac', 'audio/flac'],
  ['gz', 'application/x-gzip'],
  ['ico', 'image/x-icon'],
  ['jsf', 'text/plain'],
  ['jspf', 'text/plain'],
  ['m4r', 'audio/mp4'],
  ['m4v', 'video/mp4'],
  ['mpp', 'application/vnd.ms-project'],
  ['obj', 'application/x-tgif'],
  ['pls', 'audio/x-scpls'],
  ['rar', 'application/x-rar-compressed'],
  ['sql', 'application/x-sql'],
  ['sqlite', 'application/vnd.sqlite3'],
  ['sqlite3', 'application/vnd.sqlite3'],
  ['stl', 'application/vnd.ms-pki.stl'],
  ['wav', 'audio/x-wav'],
  ['wmf', 'application/x-msmetafile'],
  ['xlf', 'application/x-xliff+xml'],
  ['z', 'application/x-compress'],
]);

/** The usual extensions that `mime-types` knows and Tomcat sends without a type. */
const UNKNOWN_TO_TOMCAT = new Set(
  `amr apng blend cjs coffee crx dbf dcm ear geojson glb gltf hbs heic heif img ini ipynb jp2 jfif json5 jsonld jsx key less
   lua m4p m4s manifest map markdown md mdx mht mhtml mpd msg pem php pl pm rpm run sass scss shtml styl toml vtt wadl war
   dng exr jade numbers ova owl pages pkpass raml step vmdk vsdx webapp webmanifest xsd yaml yml`.split(/\s+/),
);

type TypeTable = Readonly<Record<string, string>>;
let libraryTypes: TypeTable | undefined;

function stockType(extension: string): string | undefined {
  if (UNKNOWN_TO_TOMCAT.has(extension)) return undefined;
  libraryTypes ??= (createRequire(import.meta.url)('mime-types') as { types: TypeTable }).types;
  return TOMCAT_TYPES.get(extension) ?? libraryTypes[extension];
}

export function mimeTypeOf(descriptor: Descriptor, file: string): string | undefined {
  const extension = extensionOf(file)?.toLowerCase();
  if (!extension) return undefined;
  return descriptor.mimeTypes.get(extension) ?? (descriptor.stockMimeTypes ? stockType(extension) : undefined);
}
