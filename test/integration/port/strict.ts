import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { PROJECT } from '../../support/folders.js';

/** What strict `tsc` says of the TypeScript in a folder, against the types that the package ships. */
export function typeErrors(folder) {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    erasableSyntaxOnly: true,
    verbatimModuleSyntax: true,
    skipLibCheck: true,
    target: 'es2023',
    module: 'nodenext',
    typeRoots: [path.join(PROJECT, 'node_modules/@types')],
    paths: { webxml: [path.join(PROJECT, 'dist/index.d.ts')], 'webxml/java': [path.join(PROJECT, 'dist/java.d.ts')] },
  };
  fs.writeFileSync(path.join(folder, 'package.json'), '{ "type": "module" }');
  fs.writeFileSync(path.join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  const { status, stdout, stderr } = spawnSync(path.join(PROJECT, 'node_modules/.bin/tsc'), {
    cwd: folder,
    encoding: 'utf8',
  });
  return status === 0 ? [] : `${stdout}${stderr}`.trim().split(/\n(?=\S)/);
}
