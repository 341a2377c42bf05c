// Runs the bodies of Java methods on a real JVM and through webxml's compiler and library.
import { spawn } from 'node:child_process';
import path from 'node:path';
import { text as readAll } from 'node:stream/consumers';
import { setImmediate } from 'node:timers/promises';
import * as java from '../../../../src/java.js';
import { loadJavaCompiler } from '../../../../src/java/compiler/compiler.js';
import { NotSupportedError } from '../../../../src/java/not-supported.js';
import { PROJECT, writeFolder } from '../../../support/folders.js';

const BATCH = 50;
const PACKAGES =
  'io math net nio nio.charset nio.file security text time time.format time.temporal util util.concurrent util.concurrent.atomic util.function util.regex util.stream util.zip';
const IMPORTS = [
  ...PACKAGES.split(' ').map((name) => `java.${name}.*`),
  'javax.crypto.*',
  'javax.crypto.spec.*',
  'java.sql.Timestamp',
  'java.sql.SQLException',
];

/** The messages that docs/java.md lists as not being the JDK's. */
const OWN_MESSAGE = /(NullPointerException|PatternSyntaxException|Unable to (?:obtain|extract))(.*)$/s;

export const REFUSED = 'refused';

function batchesOf(bodies) {
  const methods = bodies.map((body, index) => `public static Object case${index}() throws Exception { ${body} }`);
  return Array.from({ length: Math.ceil(methods.length / BATCH) }, (_, at) =>
    methods.slice(at * BATCH, (at + 1) * BATCH),
  );
}

async function onJvm(t, bodies) {
  const imports = IMPORTS.map((name) => `import ${name};`).join(' ');
  const files = batchesOf(bodies).map((methods, at) => [
    `Cases${at}.java`,
    `${imports} public class Cases${at} {\n${methods.join('\n')}\n}`,
  ]);
  const locale = java.Locale.getDefault();
  const settings = {
    'user.language': locale.getLanguage(),
    'user.country': locale.getCountry(),
    'user.timezone': java.TimeZone.getDefault().getID(),
    'file.encoding': 'UTF-8',
  };
  const flags = [
    '-XX:TieredStopAtLevel=1',
    '-XX:+UseSerialGC',
    ...Object.entries(settings).map((pair) => `-D${pair.join('=')}`),
  ];
  const runner = path.join(PROJECT, 'test/integration/java/generated/RunCases.java');
  const jvm = spawn('java', [...flags, runner, writeFolder(t, Object.fromEntries(files))]);
  const [output, errors] = await Promise.all([readAll(jvm.stdout), readAll(jvm.stderr)]);
  const results = output.split('\n').slice(0, -1);
  if (results.length !== bodies.length) throw new Error(`Java ran ${results.length} of ${bodies.length}:\n${errors}`);
  return results.map((line) => Buffer.from(line, 'hex').swap16().toString('utf16le'));
}

function resultOf(run) {
  try {
    return java.stringOf(run());
  } catch (thrown) {
    if (thrown instanceof NotSupportedError) return `${REFUSED}: ${thrown.message}`;
    return `throws ${java.caught(thrown)}`;
  }
}

function runBatch(compiler, methods) {
  const at = (line) => ({ file: 'cases.jsp', line });
  const { code, problems } = compiler.compilePage({
    file: 'cases.jsp',
    imports: IMPORTS.map((name) => ({ java: name, at: at(1) })),
    declarations: methods.map((method, index) => ({ java: method, at: at(index + 1) })),
    variables: [],
    body: [],
    parameters: [],
    waitWith: 'await',
    waits: false,
  });
  if (problems.length > 0) {
    const reasons = methods.map((_, index) => problems.find(({ line }) => line === index + 1)?.reason);
    if (!reasons.some(Boolean)) throw new Error(problems[0].reason);
    const others = runBatch(
      compiler,
      methods.filter((_, index) => !reasons[index]),
    );
    return reasons.map((reason) => (reason ? `does not compile: ${reason}` : others.shift()));
  }
  // oxlint-disable-next-line no-new-func, no-implied-eval
  const Page = new Function('$java', '$classes', code)(java, []);
  return methods.map((method) => resultOf(() => Page[/case\d+/.exec(method)[0]]()));
}

/** A batch on which the compiler crashes is halved, until the method that is at fault stands alone. */
function runApart(compiler, methods) {
  try {
    return runBatch(compiler, methods);
  } catch (error) {
    if (methods.length === 1) return [`crashes: ${error.message}`];
    const half = methods.length >> 1;
    return [methods.slice(0, half), methods.slice(half)].flatMap((part) => runApart(compiler, part));
  }
}

async function here(bodies) {
  const compiler = await loadJavaCompiler();
  const own = [];
  for (const methods of batchesOf(bodies)) {
    own.push(...runApart(compiler, methods));
    // The JVM's output is read meanwhile.
    await setImmediate();
  }
  return own;
}

/** Gives the cases whose results differ, the shortest first, and the number that the library refused as they ran. */
export async function compareWithJvm(t, bodies) {
  const [results, own] = await Promise.all([onJvm(t, bodies), here(bodies)]);
  const cases = results.map((result, index) => ({ source: bodies[index], java: result, here: own[index] }));
  const compared = cases.filter(({ here }) => !here.startsWith(REFUSED));
  const differences = compared.filter(
    ({ java, here }) => java.replace(OWN_MESSAGE, '$1') !== here.replace(OWN_MESSAGE, '$1'),
  );
  const thrown = compared.filter(({ java }) => java.startsWith('throws')).length;
  return {
    differences: differences.sort((a, b) => a.source.length - b.source.length),
    compared: compared.length,
    thrown,
  };
}
