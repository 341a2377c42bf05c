#!/usr/bin/env node
// Each wrong file has to get an error or a warning on a marked line, and no right file may get one. Build first.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

const project = path.resolve(path.dirname(process.argv[1]), '..');
const folder = path.join(project, '../shared/pitfalls');
const names = fs.existsSync(folder) ? fs.readdirSync(folder).filter((name) => name.endsWith('.xml')) : [];
if (names.length === 0) {
  console.error(`pitfalls: there are no files in ${folder}`);
  process.exit(2);
}

function faultOf(file) {
  const command = [path.join(project, 'dist/bin.js'), 'check', file, '--strict', '--format', 'json'];
  const { status, stdout, stderr } = spawnSync(process.execPath, command, { encoding: 'utf8' });
  if (stdout === '') return stderr;
  const found = JSON.parse(stdout).findings.filter(({ severity }) => severity !== 'note');
  const listed = found.map(({ code, line }) => `${code} on line ${line}`).join(', ') || 'nothing';
  if (file.endsWith('.right.xml')) return found.length === 0 && status === 0 ? undefined : `gets ${listed}`;
  const lines = fs.readFileSync(file, 'utf8').split('\n');
  const isOnMark = found.length > 0 && found.every(({ line }) => lines[line - 1].includes('<!-- here -->'));
  return isOnMark && status === 1 ? undefined : `gets ${listed}, and exits with ${status}`;
}

const faults = names.map((name) => [name, faultOf(path.join(folder, name))]).filter(([, fault]) => fault !== undefined);
for (const [name, fault] of faults) console.log(`${name}: ${fault}`);
console.log(`pitfalls: ${names.length - faults.length} passed, ${faults.length} failed`);
process.exitCode = faults.length > 0 ? 1 : 0;
