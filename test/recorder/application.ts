import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Application } from './case.js';
import { isJakarta, type Target } from './targets.js';

/** The `classes` option that finds the twins of `probe.Report` and `probe.Mark`. */
export const PROBE_CLASSES = fileURLToPath(new URL('.', import.meta.url));

/** Every file gets this time, so that `Last-Modified` and `ETag` can be compared. */
const MODIFIED = new Date('2020-02-03T04:05:06Z');

const JAKARTA_ROOT = '<web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" version="5.0">';
const JAVAX_ROOT = '<web-app xmlns="http://java.sun.com/xml/ns/javaee" version="3.0">';

export function descriptorFor(target: Target, elements: string | readonly string[]): string {
  return [isJakarta(target) ? JAKARTA_ROOT : JAVAX_ROOT, elements, '</web-app>', ''].flat().join('\n');
}

/** Writes an application into an empty folder, in the same way for Tomcat and for webxml. */
export function writeApplication(folder: string, { webXml, files = {} }: Application, target: Target) {
  const webapp = path.join(folder, 'webapp');
  const conf = path.join(folder, 'conf');
  const descriptor = webXml === undefined ? {} : { 'WEB-INF/web.xml': descriptorFor(target, webXml) };
  fs.mkdirSync(webapp, { recursive: true });
  for (const [name, content] of Object.entries({ ...descriptor, ...files })) {
    const file = path.join(name.startsWith('conf/') ? folder : webapp, name);
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, content);
    fs.utimesSync(file, MODIFIED, MODIFIED);
  }
  return { webapp, conf: fs.existsSync(conf) ? conf : undefined };
}
