import fs from 'node:fs';
import path from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { setImmediate } from 'node:timers/promises';
import test from 'ava';
import fc from 'fast-check';
import { UTF_8 } from '../../src/java/charsets.js';
import { readMultipart } from '../../src/servlet/multipart.js';
import { servlet, tag } from '../support/descriptors.js';
import { writeFolder } from '../support/folders.js';
import { start } from '../support/start.js';
import { END, field, file, MULTIPART } from './bodies.js';

const CONNECTOR = { maxPartCount: 50, maxPartHeaderSize: 512, maxParameterCount: 100, maxPostSize: 10_000 };
const inChunks = (...chunks) => Readable.from(chunks.map((chunk) => Buffer.from(chunk)));

/** Starts reading; `end` ends the request, and `spooled` lists the temporary files. */
function upload(t, body, { config = {}, parametersSoFar = 0 } = {}) {
  const location = config.location ?? writeFolder(t);
  let end;
  const result = readMultipart({
    body,
    contentType: MULTIPART['Content-Type'],
    contentLength: -1,
    config: { maxFileSize: -1, maxRequestSize: -1, fileSizeThreshold: 4, location, ...config },
    connector: CONNECTOR,
    charset: UTF_8,
    parametersSoFar,
    onEnd: (cleanUp) => (end = cleanUp),
  });
  return { result, end, location, spooled: () => fs.readdirSync(location) };
}

test('only a part above the threshold gets a file, private and gone at the end', async (t) => {
  const { result, end, location, spooled } = upload(t, inChunks(file('a', '1234'), file('b', '12345'), END));
  const { parts } = await result;
  t.deepEqual(await Promise.all(parts.map(async (part) => String(await buffer(part.getInputStream())))), [
    '1234',
    '12345',
  ]);
  t.deepEqual(
    spooled().map((name) => fs.statSync(path.join(location, name)).mode & 0o777),
    [0o600],
  );
  await end();
  t.deepEqual(spooled(), []);
});

test('what the application writes outlasts the request', async (t) => {
  const { result, end, location, spooled } = upload(t, inChunks(file('a', '1'), file('b', '12345'), END));
  const [small, large] = (await result).parts;
  await small.write('small');
  await large.write('large');
  await large.write('again');
  await end();
  t.deepEqual(
    spooled().map((name) => `${name}=${fs.readFileSync(path.join(location, name), 'utf8')}`),
    ['again=12345', 'large=12345', 'small=1'],
  );
});

const SPOOLED = file('first', '12345');
const nested = field('a', '--C--', 'Content-Type: multipart/mixed; boundary=C');

for (const [rule, rest, options, failure, message] of [
  ['a large file', file('a', '123456') + END, { config: { maxFileSize: 5 } }, 'POST_TOO_LARGE', /max-file-size/],
  [
    'a large body of unknown length',
    file('a', '1') + END,
    { config: { maxRequestSize: 100 } },
    'POST_TOO_LARGE',
    /max-request-size/,
  ],
  ['large fields', field('a', 'x'.repeat(5000)).repeat(2) + END, {}, 'POST_TOO_LARGE', /maxPostSize/],
  [
    'parts on top of a long query',
    field('a', '1') + END,
    { parametersSoFar: 99 },
    'POST_TOO_LARGE',
    /maxParameterCount/,
  ],
  ['a body that is cut short', file('a', '123456'), {}, 'IO_ERROR', /ends in the middle/],
  ['a nested multipart', nested + END, {}, 'IO_ERROR', /multipart\/mixed/],
] as const) {
  test(`${rule}: the upload fails by name, and leaves no file`, async (t) => {
    const { result, spooled } = upload(t, inChunks(SPOOLED, rest), options);
    const outcome = await result;
    t.is(outcome.failure, failure);
    t.regex(outcome.error.message, message);
    t.deepEqual(spooled(), []);
  });
}

test('a client that leaves in the middle of a file leaves none behind', async (t) => {
  const body = new PassThrough();
  const { result, spooled } = upload(t, body);
  body.write(file('a', 'x'.repeat(100)));
  while (spooled().length === 0) await setImmediate();
  body.destroy(new Error('aborted'));
  t.is((await result).failure, 'IO_ERROR');
  t.deepEqual(spooled(), []);
});

test('the files of a request are removed although the servlet throws', async (t) => {
  const location = writeFolder(t);
  let during;
  const page = {
    async service(request) {
      await request.getParts();
      during = fs.readdirSync(location).length;
      throw new Error('failed');
    },
  };
  const app = await start(
    t,
    servlet('page', 'com.acme.Page', '/*', {}, tag('multipart-config', tag('location', location))),
    { bind: { page } },
  );
  const { status } = await app.inject({ method: 'POST', url: '/', headers: MULTIPART, body: SPOOLED + END });
  t.deepEqual({ status, during }, { status: 500, during: 1 });
  // They go once the answer has left; the test times out if they stay.
  while (fs.readdirSync(location).length > 0) await setImmediate();
});

test('content that resembles a boundary survives any chunking', async (t) => {
  const config = { location: writeFolder(t) };
  const value = fc
    .array(fc.constantFrom('\r\n', '\r', '-', '\r\n--', '\r\n--b', 'é'), { maxLength: 8 })
    .map((bits) => bits.join(''));
  const property = fc.asyncProperty(
    fc.array(value, { maxLength: 4 }),
    fc.integer({ min: 1, max: 20 }),
    async (values, size) => {
      const bytes = Buffer.from(values.map((text) => field('a', text)).join('') + END);
      const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, index) =>
        bytes.subarray(index * size, (index + 1) * size),
      );
      const { fields, failure } = await upload(t, inChunks(...chunks), { config }).result;
      t.deepEqual({ fields, failure }, { fields: values.map((text) => ['a', text]), failure: undefined });
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 200 });
});
