// What the comparison with the JVM cannot reach: requests, resources and the log.
import path from 'node:path';
import { Readable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import test from 'ava';
import * as java from '../../src/java.js';
import { inOwnThread, registerApplication } from '../../src/java/library/host.js';
import { writeFolder } from '../support/folders.js';

function applicationWith(t, files) {
  const folder = writeFolder(t, files);
  const entries = [];
  registerApplication({
    codeFolders: [folder],
    classPath: [path.join(folder, 'classes')],
    log: (entry) => entries.push(entry),
  });
  return { moduleUrl: pathToFileURL(path.join(folder, 'shop/Cart.ts')).href, entries };
}

test('a bundle falls back to its parents, and is read as UTF-8 or else as ISO-8859-1', (t) => {
  const { moduleUrl } = applicationWith(t, {
    'classes/shop/text.properties': 'hello=Hello\nbye=Bye',
    'classes/shop/text_de.properties': 'hello=Grüße',
    'classes/shop/text_fr.properties': Buffer.from('hello=Allô', 'latin1'),
  });
  const texts = (locale) =>
    ['hello', 'bye'].map((key) => java.ResourceBundle.getBundle('shop.text', moduleUrl, locale).getString(key));
  t.deepEqual([java.Locale.GERMANY, java.Locale.FRANCE].map(texts), [
    ['Grüße', 'Bye'],
    ['Allô', 'Bye'],
  ]);
  t.throws(() => java.ResourceBundle.getBundle('none', moduleUrl, java.Locale.UK), {
    message: "Can't find bundle for base name none, locale en_GB",
  });
});

test('the name of a resource cannot lead out of the class path', (t) => {
  const loader = new java.ClassLoader(applicationWith(t, { 'classes/a.txt': 'a', 'secret.txt': 's' }).moduleUrl);
  t.is(loader.getResourceAsStream('a.txt').read(), 97);
  t.is(loader.getResourceAsStream('../secret.txt'), null);
});

test("a logger writes to its application's log, from INFO up", (t) => {
  const { moduleUrl, entries } = applicationWith(t, {});
  const logger = java.Logger.getLogger('shop.Cart', moduleUrl);
  logger.debug('unseen');
  logger.warn('{} has {} items', 'ann', 2n);
  t.deepEqual(
    entries.map(({ level, message }) => [level, message]),
    [['warning', 'shop.Cart: ann has 2 items']],
  );
});

test('a ThreadLocal follows its request across a wait', async (t) => {
  const user = new java.ThreadLocal();
  const answer = (name) =>
    inOwnThread(async () => {
      const before = user.get();
      user.set(name);
      await setImmediate();
      return [before, user.get()];
    });
  t.deepEqual(await Promise.all(['ann', 'bob'].map(answer)), [
    [null, 'ann'],
    [null, 'bob'],
  ]);
});

test('a large body is read back whole, from the same stream each time', async (t) => {
  const chunks = Array.from({ length: 40 }, (_, index) => Buffer.alloc(20_000, index));
  const body = Readable.from(chunks);
  const stream = await java.inputStreamOf(body);
  t.is(await java.inputStreamOf(body), stream);
  t.true(Buffer.from(stream.readAllBytes()).equals(Buffer.concat(chunks)));
  t.is(stream.read(), -1);
});

test('a body that breaks off throws where its next byte would be', async (t) => {
  async function* broken() {
    yield Buffer.from('a');
    await setImmediate();
    throw new Error('aborted');
  }
  const stream = await java.inputStreamOf(Readable.from(broken()));
  t.is(stream.read(), 97);
  t.throws(() => stream.read(), { instanceOf: java.IOException });
});

test('no catch takes what is not supported', (t) => {
  const thrown = t.throws(() => java.matches('a', '\\p{InGreek}'));
  t.throws(() => java.caught(thrown, java.Throwable), { is: thrown });
});

test('an Integer is no Long and no Double, though all may be numbers', (t) => {
  for (const token of [java.Long, java.Double])
    t.throws(() => java.cast(1, token), { instanceOf: java.ClassCastException });
  t.is(java.stringOf(java.cast(1.5, java.Double)), '1.5');
  t.is(java.adapt(1, java.Long), 1n);
});

test('numbers are printed with the digits of Java 17', (t) => {
  t.deepEqual([2e23, 1e7, 0.001, 1e-4, -0, 5e-324].map(java.doubleToString), [
    '1.9999999999999998E23',
    '1.0E7',
    '0.001',
    '1.0E-4',
    '-0.0',
    '4.9E-324',
  ]);
});
