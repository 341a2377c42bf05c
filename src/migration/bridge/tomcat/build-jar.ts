import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import zlib from 'node:zlib';
import { UsageError } from '../../../core/errors.js';
import { javaProgram, type Installation } from './installation.js';
import { readJavaSources } from './java-sources.js';

export const JAR_FILE = 'webxml-bridge.jar';
const DEBIAN_COMPILERS = ['/usr/share/java/ecj.jar', '/usr/share/java/eclipse-jdt-core.jar'];
/** A compiler runs for a moment, so a quick start counts for more than fast code. */
const QUICK_JVM = ['-XX:+IgnoreUnrecognizedVMOptions', '-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC'];

/** Compiles the bridge against this Tomcat, which settles `javax` or `jakarta`. `scratch` is an empty folder. */
export async function buildJar(tomcat: Installation, scratch: string): Promise<Buffer> {
  const { files } = readJavaSources();
  for (const [name, text] of files) {
    fs.writeFileSync(path.join(scratch, name), text.replaceAll('jakarta.servlet', tomcat.servletPackage));
  }
  await compile(tomcat, scratch, [...files.keys()]);
  const folder = 'webxml/bridge';
  const classes = fs.readdirSync(path.join(scratch, folder)).map((name) => `${folder}/${name}`);
  return zipOf([
    ['META-INF/MANIFEST.MF', Buffer.from('Manifest-Version: 1.0\r\n\r\n')],
    [
      `META-INF/services/${tomcat.servletPackage}.ServletContainerInitializer`,
      Buffer.from('webxml.bridge.Installer\n'),
    ],
    ...classes.map((name) => [name, fs.readFileSync(path.join(scratch, name))] as const),
  ]);
}

/** With the JDK's compiler if there is one, and otherwise with the one that Tomcat has for JSPs. */
async function compile({ home }: Installation, folder: string, sources: readonly string[]): Promise<void> {
  const lib = path.join(home, 'lib');
  const jars = fs.readdirSync(lib).flatMap((name) => (name.endsWith('.jar') ? path.join(lib, name) : []));
  const classPath = [...jars, path.join(home, 'bin/tomcat-juli.jar')].filter((jar) => fs.existsSync(jar));
  const args = ['-source', '8', '-target', '8', '-nowarn', '-proc:none', '-encoding', 'UTF-8', '-d', '.'];
  args.push('-cp', classPath.join(path.delimiter), ...sources);
  if (await run(javaProgram('javac'), [...QUICK_JVM.map((option) => `-J${option}`), ...args], folder)) return;
  const ecj = [...jars.filter((jar) => path.basename(jar).startsWith('ecj')), ...DEBIAN_COMPILERS].find((jar) =>
    fs.existsSync(jar),
  );
  if (ecj === undefined)
    throw new UsageError(
      "the bridge cannot be compiled: there is no javac, and no ecj jar in Tomcat's lib. Install a JDK",
    );
  if (
    await run(
      javaProgram('java'),
      [...QUICK_JVM, '-cp', ecj, 'org.eclipse.jdt.internal.compiler.batch.Main', ...args],
      folder,
    )
  )
    return;
  throw new UsageError('the bridge needs Java, and there is no java on the PATH. Install it, or set JAVA_HOME');
}

/** False if there is no such program. */
function run(program: string, args: readonly string[], cwd: string): Promise<boolean> {
  return new Promise((resolve, reject) => {
    execFile(program, args, { cwd }, (failure, stdout, stderr) => {
      if (!failure || failure.code === 'ENOENT') return resolve(!failure);
      const output = `${stdout}${stderr}`.trim().split('\n').slice(0, 12).join('\n');
      reject(new UsageError(`the bridge cannot be compiled against this Tomcat. Is Java too old for it?\n${output}`));
    });
  });
}

/** A zip archive without compression, as section 4.3 of its specification lays it out. */
function zipOf(entries: readonly (readonly [name: string, bytes: Buffer])[]): Buffer {
  const [body, directory]: [Buffer[], Buffer[]] = [[], []];
  let offset = 0;
  for (const [text, bytes] of entries) {
    const name = Buffer.from(text);
    // Version 1.0, no flags, stored, 1 January 1980.
    const common = [
      short(10, 0, 0, 0, 0x21),
      long(zlib.crc32(bytes), bytes.length, bytes.length),
      short(name.length, 0),
    ];
    const local = Buffer.concat([long(0x04034b50), ...common, name, bytes]);
    directory.push(long(0x02014b50), short(10), ...common, short(0, 0, 0), long(0, offset), name);
    body.push(local);
    offset += local.length;
  }
  const listing = Buffer.concat(directory);
  const end = [long(0x06054b50), short(0, 0, entries.length, entries.length), long(listing.length, offset), short(0)];
  return Buffer.concat([...body, listing, ...end]);
}

function short(...values: readonly number[]): Buffer {
  return Buffer.from(values.flatMap((value) => [value & 0xff, (value >>> 8) & 0xff]));
}

function long(...values: readonly number[]): Buffer {
  return short(...values.flatMap((value) => [value, value >>> 16]));
}
