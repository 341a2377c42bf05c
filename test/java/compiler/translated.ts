// Translates Java and loads the result, without a container.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { transform } from 'sucrase';
import { loadJavaCompiler } from '../../../src/java/compiler/compiler.js';
import { readJavaFiles } from '../../../src/java/compiler/source-path.js';
import { translate } from '../../../src/port/translation.js';
import { PROJECT, writeFolder } from '../../support/folders.js';

/** Each class at the top of the package `samples` has `static String run()`. `results.json` has what a JVM gives. */
export const PROGRAMS = path.join(PROJECT, 'test/java/compiler/programs');
export const RESULTS = JSON.parse(fs.readFileSync(path.join(PROGRAMS, 'results.json'), 'utf8'));

const RUNTIME = new URL('../../../src/java.js', import.meta.url).href;
const compiler = await loadJavaCompiler();

export function translatePrograms() {
  return translate(compiler.open(readJavaFiles({ folder: PROGRAMS })), Object.keys(RESULTS));
}

/** @param sources The text of each class, by name. The first is the one that is asked for. */
export function translateSources(sources) {
  const files = Object.entries<string>(sources).map(([name, text]) => ({ file: `${name}.java`, text }));
  return translate(compiler.open(files), Object.keys(sources).slice(0, 1));
}

export function problemsOf({ modules }) {
  return [...modules.values()].flatMap(({ problems }) => problems);
}

export async function load(t, { modules }, className) {
  const scripts = [...modules.values()].map(({ path: file, text }) => {
    const { code } = transform(text, { transforms: ['typescript'], disableESTransforms: true });
    return [file.replace(/ts$/, 'js'), code.replace("'webxml/java'", JSON.stringify(RUNTIME))];
  });
  const folder = writeFolder(t, { 'package.json': '{ "type": "module" }', ...Object.fromEntries(scripts) });
  return (await import(pathToFileURL(path.join(folder, `${className.replaceAll('.', '/')}.js`)).href)).default;
}
