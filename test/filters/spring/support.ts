import fs from 'node:fs';
import path from 'node:path';
import { PROBE_CLASSES } from '../../recorder/application.js';
import { PROJECT } from '../../support/folders.js';
import { secured } from '../../support/spring-security.js';
import { layOut, start } from '../../support/start.js';
import { pathToFileURL } from 'node:url';

export const basic = (name, password = 'secret') => ({ authorization: `Basic ${btoa(`${name}:${password}`)}` });

/** What a finding or a refusal points at, to the end of the line. */
export function textAt({ file, line, column }) {
  const source = fs.readFileSync(file, 'utf8').split(/\r?\n/);
  return source[line - 1].slice(column - 1);
}

/** A module that has all of `webxml/spring` as `spring`. */
export const springModule = (...lines) =>
  [`import * as spring from '${pathToFileURL(path.join(PROJECT, 'build/src/spring.js')).href}';`, ...lines].join('\n');

export function startSecured(t, elements, options = {}) {
  const { webXml, files } = secured(elements);
  return start(t, webXml, { classes: PROBE_CLASSES, files, ...options });
}

export function layOutSecured(t, elements, more = {}) {
  const { webXml, files } = secured(elements, more);
  return layOut(t, webXml, files).webapp;
}

export async function errorsOf(t, starting) {
  const { findings } = await t.throwsAsync(starting, { name: 'StartError' });
  return findings.filter(({ severity }) => severity === 'error');
}
