#!/usr/bin/env node
// `explain` has to give each recorded status, and a reason for each refusal. Build first.
// Usage: .ci/explain-recordings.mjs [SUITE-PREFIX…]
import { execFile, execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';

const project = path.resolve(path.dirname(process.argv[1]), '..');
const conformance = path.join(project, '../shared/conformance');
const prefixes = process.argv.length > 2 ? process.argv.slice(2) : ['cors', 'remote'];
if (!fs.existsSync(conformance)) {
  console.error(`explain-recordings: there are no recordings in ${conformance}`);
  process.exit(2);
}

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'webxml-explain-'));
process.on('exit', () => fs.rmSync(scratch, { recursive: true }));
execFileSync(path.join(conformance, 'run'), ['--unpack', scratch, ...prefixes]);

const cases = fs.readdirSync(scratch).flatMap((name) => {
  const { exchanges = [], ...suite } = JSON.parse(fs.readFileSync(path.join(conformance, 'suites', `${name}.json`)));
  const plain = exchanges.filter(({ request }) => !request.headers?.some((header) => /^probe:/i.test(header)));
  return plain.map((exchange) => ({ name, suite, ...exchange }));
});

function argumentsOf({ name, suite: { host = '127.0.0.1', contextPath = '' }, request }) {
  const { line, headers = [], body, from = host } = request;
  const [method, target] = line.split(' ');
  // curl would add a type to a body that has none, and takes `Name:` for no header and `Name;` for an empty one.
  const untyped = body !== undefined && !headers.some((header) => /^content-type:/i.test(header));
  const lines = [
    ...headers.map((header) => header.replace(/^([^:]*):\s*$/, '$1;')),
    ...(untyped ? ['Content-Type:'] : []),
  ];
  return [
    [path.join(scratch, name, 'webapp'), `http://app.example:8080${target}`, '-X', method, '--from', from],
    ['--conf', path.join(scratch, name, 'conf'), '--context-path', contextPath, '--format', 'json'],
    lines.flatMap((header) => ['-H', header]),
    body === undefined ? [] : ['--data-raw', body],
  ].flat();
}

async function faultOf(exchange) {
  const command = [path.join(project, 'dist/bin.js'), 'explain', ...argumentsOf(exchange)];
  const { stdout, stderr } = await promisify(execFile)(process.execPath, command).catch((failure) => failure);
  if (stdout === '') return stderr;
  const { status, refusal } = JSON.parse(stdout);
  if (status !== exchange.expect.status) return `${status}, not ${exchange.expect.status}`;
  return status < 400 || (refusal?.message && refusal.fix) ? undefined : `${status} without a reason`;
}

let failed = 0;
const queue = cases.values();
async function work() {
  for (const exchange of queue) {
    const fault = await faultOf(exchange);
    if (fault === undefined) continue;
    failed++;
    console.log(`${exchange.name}: ${JSON.stringify(exchange.request)}: ${fault}`);
  }
}
await Promise.all(Array.from({ length: os.availableParallelism() }, work));
console.log(`explain-recordings: ${cases.length - failed} passed, ${failed} failed`);
process.exitCode = failed > 0 || cases.length === 0 ? 1 : 0;
