#!/usr/bin/env node
// Each wrong half has to get an error or a warning on a marked line, and no right half may get one. Build first.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

const project = path.resolve(path.dirname(process.argv[1]), '..');
const folders = ['../shared/pitfalls', '../shared/pitfalls/more'].map((folder) => path.join(project, folder));
const halves = folders.flatMap((folder) => {
  const names = fs.existsSync(folder) ? fs.readdirSync(folder).filter((name) => /\.(?:right|wrong)\b/.test(name)) : [];
  if (names.length === 0) {
    console.error(`pitfalls: there are no pairs in ${folder}`);
    process.exit(2);
  }
  return names.map((name) => path.join(folder, name));
});

/** A half is a descriptor, or a folder with `webapp` and perhaps `conf`. */
function argumentsFor(half) {
  if (half.endsWith('.xml')) return [half];
  const conf = path.join(half, 'conf');
  return [path.join(half, 'webapp'), ...(fs.existsSync(conf) ? ['--conf', conf] : [])];
}

function faultOf(half) {
  const command = [path.join(project, 'dist/bin.js'), 'check', ...argumentsFor(half), '--strict', '--format', 'json'];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { encoding: 'utf8' });
  if (stdout === '') return stderr;
  const found = JSON.parse(stdout).findings.filter(({ severity }) => severity !== 'note');
  const listed = found.map(({ code, line }) => `${code} on line ${line}`).join(', ') || 'nothing';
  if (path.basename(half).includes('.right')) return found.length === 0 && status === 0 ? undefined : `gets ${listed}`;
  const isMarked = ({ file, line }) => fs.readFileSync(file, 'utf8').split('\n')[line - 1].includes('<!-- here -->');
  return found.length > 0 && found.every(isMarked) && status === 1
    ? undefined
    : `gets ${listed}, and exits with ${status}`;
}

const faults = halves.map((half) => [half, faultOf(half)]).filter(([, fault]) => fault !== undefined);
for (const [half, fault] of faults) console.log(`${path.basename(half)}: ${fault}`);
console.log(`pitfalls: ${halves.length - faults.length} passed, ${faults.length} failed`);
process.exitCode = faults.length > 0 ? 1 : 0;
