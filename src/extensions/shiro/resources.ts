import fs from 'node:fs';
import path from 'node:path';
import { quote, type CompositeEnvironment, type Position } from '../api/index.js';
import { parseIni, type Ini } from './ini.js';
import { unsupported } from './settings.js';

export const MOST_INI_BYTES = 4 * 1024 * 1024;

/** Reads the first of the locations that exists. */
export function readIniResource(locations: readonly string[], at: Position, { deployment }: CompositeEnvironment): Ini {
  const { documentRoot, classPath } = deployment;
  const files = locations.flatMap((location) => {
    const [, prefix, rest = ''] = /^(?:(classpath|file):)?(.*)$/s.exec(location) ?? [];
    if (prefix === 'file') return [rest];
    const folders = prefix === 'classpath' ? classPath : documentRoot === undefined ? [] : [documentRoot];
    return folders.map((folder) => path.join(folder, path.posix.normalize(`/${rest}`)));
  });
  const file = files.find((each) => fs.existsSync(each) && fs.statSync(each).isFile());
  const wanted = locations.map(quote).join(' or ');
  if (file === undefined)
    throw unsupported(
      at,
      `Shiro without ${wanted}, which it cannot find`,
      'Put the file into the application, outside any jar',
    );
  if (fs.statSync(file).size > MOST_INI_BYTES)
    throw unsupported(at, 'a shiro.ini beyond 4 MiB', 'Move the users into a realm');
  return parseIni(fs.readFileSync(file, 'utf8'), { file: deployment.displayName(file), line: 1, column: 1 });
}
