import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';
import { tag } from '../support/descriptors.js';
import { PROJECT } from '../support/folders.js';
import { isJakarta, type Target } from './targets.js';

const CACHE = path.join(process.env.XDG_CACHE_HOME || path.join(os.homedir(), '.cache'), 'webxml-recorder');
const SOURCES = path.join(PROJECT, 'test/recorder');

/** Tomcat needs one of these to start an application, and not every release's POM says so. */
const ANNOTATIONS = ['javax.annotation:javax.annotation-api:1.3.2', 'jakarta.annotation:jakarta.annotation-api:2.1.1'];

/** The target's jars, fetched by Maven, and the host and probes compiled against them. */
export async function classPathOf(target: Target): Promise<string[]> {
  // Before 8.5 the logging classes were a jar apart.
  const logging = /^(7|8\.0)\./.test(target.tomcat) ? ['org.apache.tomcat:tomcat-juli'] : [];
  const server = ['org.apache.tomcat.embed:tomcat-embed-core', ...logging].map((name) => `${name}:${target.tomcat}`);
  const jars = await fetchJars([...server, ...ANNOTATIONS, ...target.jars]);
  return [await compile(jars, isJakarta(target), [SOURCES, ...sourcesOf(target)]), ...jars];
}

/** Each is `GROUP:ARTIFACT:VERSION`, with a type and a classifier after that where they are needed. */
export async function fetchJars(coordinates: readonly string[]): Promise<string[]> {
  const folder = await cached(coordinates, async (draft) => {
    const dependencies = coordinates.map((each) => tag('dependency', artifact(each)));
    const pom = [tag('modelVersion', '4.0.0'), artifact('webxml:target:1'), tag('dependencies', ...dependencies)];
    fs.writeFileSync(path.join(draft, 'pom.xml'), tag('project', ...pom));
    await run('mvn', ['--batch-mode', '--quiet', 'dependency:build-classpath', '-Dmdep.outputFile=jars.txt'], draft);
  });
  return fs.readFileSync(path.join(folder, 'jars.txt'), 'utf8').trim().split(path.delimiter);
}

function artifact(coordinates: string): string {
  const [group, name, version, type, classifier] = coordinates.split(':');
  const variant = (type ? tag('type', type) : '') + (classifier ? tag('classifier', classifier) : '');
  return tag('groupId', group) + tag('artifactId', name) + tag('version', version) + variant;
}

function sourcesOf({ sources }: Target): string[] {
  return sources === undefined ? [] : [path.join(PROJECT, sources)];
}

function javaFilesIn(folder: string): string[] {
  const names = fs.readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.java'));
  return names.map((name) => path.join(folder, name));
}

function compile(jars: readonly string[], jakarta: boolean, folders: readonly string[]): Promise<string> {
  const sources = folders.flatMap(javaFilesIn).map((file) => {
    const source = fs.readFileSync(file, 'utf8');
    return [path.basename(file), jakarta ? source : source.replaceAll('jakarta.servlet', 'javax.servlet')];
  });
  return cached([jars, sources], async (draft) => {
    for (const [name, source] of sources) fs.writeFileSync(path.join(draft, name), source);
    const names = sources.map(([name]) => name);
    await run('javac', ['-proc:none', '-cp', jars.join(path.delimiter), '-d', '.', ...names], draft);
  });
}

/** A folder that is filled once for these inputs. It appears whole or not at all, so recorders can run side by side. */
export async function cached(inputs: unknown, fill: (draft: string) => Promise<void>): Promise<string> {
  const folder = path.join(CACHE, createHash('sha256').update(JSON.stringify(inputs)).digest('hex').slice(0, 16));
  if (fs.existsSync(folder)) return folder;
  fs.mkdirSync(CACHE, { recursive: true });
  const draft = fs.mkdtempSync(`${folder}-`);
  try {
    await fill(draft);
    if (!fs.existsSync(folder)) fs.renameSync(draft, folder);
    return folder;
  } finally {
    fs.rmSync(draft, { recursive: true, force: true });
  }
}

export async function run(command: string, args: readonly string[], cwd: string): Promise<void> {
  try {
    await promisify(execFile)(command, args, { cwd });
  } catch (cause) {
    if (cause.code === 'ENOENT') throw new Error(`${command} is not on PATH: install JDK 17 and Maven`, { cause });
    throw new Error(`${command} failed:\n${cause.stdout}${cause.stderr}`, { cause });
  }
}
