import assert from 'node:assert/strict';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import fc from 'fast-check';
import { declaredDependencies } from '../../src/descriptor/build-files.js';
import { edited, edits, words } from './inputs.js';

const PIECES = words(
  `\${v} $v \${ } ' " : = , + < > </version> <parent> <relativePath>.</relativePath> 1.0`,
  ' ',
  '\n',
);
const FILES = {
  'pom.xml':
    '<project><artifactId>a</artifactId><parent><artifactId>a</artifactId><relativePath>.</relativePath></parent>' +
    '<properties><v>1.2</v></properties><dependencies><dependency><version>${v}</version></dependency></dependencies></project>',
  'build.gradle': `def v = '1.2'\napi "g:a:$v"\napi group: 'g', name: 'b', version: v`,
};

export default {
  'a damaged build file gives versions, or nothing': fc.asyncProperty(edits(PIECES), async (changes) => {
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'webxml-fuzz-'));
    try {
      for (const [name, text] of Object.entries(FILES))
        fs.writeFileSync(path.join(folder, name), edited(text, changes));
      for (const { version } of declaredDependencies(folder)) assert.match(version, /^\d+\.\d/);
    } finally {
      fs.rmSync(folder, { recursive: true });
    }
  }),
};
