// Puts the cases of test/deployment to real Tomcat, started from a catalina.base as its own scripts would.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import readline from 'node:readline';
import test from 'ava';
import { CODE_GUARD_CASES, filesOf, guardsOf } from '../../deployment/code-guard-cases.js';
import { CLASSES, javaSource } from '../../deployment/java-classes.js';
import { BASE_FILES, PRECEDENCE_CASES } from '../../deployment/precedence-cases.js';
import { read } from '../../deployment/read.js';
import { classPathOf } from '../../recorder/class-path.js';
import { tomcat } from '../../recorder/targets.js';
import { PROJECT, writeFolder } from '../../support/folders.js';

const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'webxml-test-')));
const base = path.join(scratch, 'base');
const classPath = (await classPathOf(tomcat())).join(path.delimiter);

for (const [name, type] of Object.entries(CLASSES)) {
  fs.writeFileSync(path.join(scratch, `${name}.java`), javaSource(name, type));
}
const sources = Object.keys(CLASSES).map((name) => `${name}.java`);
execFileSync('javac', ['-cp', classPath, '-d', '.', ...sources], { cwd: scratch });
const compiled = (name) => fs.readFileSync(path.join(scratch, 'app', `${name}.class`));

const deployer = path.join(PROJECT, 'test/integration/deployment/Deployer.java');
const java = spawn('java', [`-Dcatalina.home=${base}`, '-cp', classPath, deployer]);
const answers = readline.createInterface(java.stdout)[Symbol.asyncIterator]();
let log = '';
java.stderr.on('data', (text) => (log += text));

test.after.always(async () => {
  java.stdin.end();
  if (java.exitCode === null) await once(java, 'exit');
  fs.rmSync(scratch, { recursive: true });
});

async function deploy(t, files, contextPath) {
  fs.rmSync(base, { recursive: true, force: true });
  fs.renameSync(writeFolder(t, files), base);
  java.stdin.write(`${contextPath}\n`);
  const { value, done } = await answers.next();
  if (done) throw new Error(`Tomcat ended:\n${log}`);
  return { starts: value !== '', ...Object.fromEntries(value.split('\t').map((fact) => fact.split(':'))) };
}

for (const { rule, files, contextPath = '/shop', facts } of PRECEDENCE_CASES) {
  test.serial(rule, async (t) => {
    t.like(await deploy(t, { ...BASE_FILES, ...files }, contextPath), { starts: true, ...facts });
  });
}

for (const { rule, guards, cautious = false, ...layout } of CODE_GUARD_CASES) {
  test.serial(rule, async (t) => {
    const files = filesOf(layout, compiled);
    const deployment = await read(t, files, { contextPath: '/shop' });
    t.deepEqual(guardsOf(deployment), guards);

    const { filterMappings, constraints } = deployment.descriptor;
    const declared = [...filterMappings, ...constraints.flatMap(({ collections }) => collections)];
    const patterns = [
      ...declared.flatMap(({ urlPatterns }) => urlPatterns.map(({ text }) => text)),
      ...(cautious ? [] : deployment.codeGuards.flatMap(({ urlPatterns }) => urlPatterns)),
    ];
    t.like(await deploy(t, files, '/shop'), { starts: true, guarded: patterns.sort().join(' ') });
  });
}
