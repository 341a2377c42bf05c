import { isIP } from 'node:net';
import test from 'ava';
import fc from 'fast-check';
import { javaAddress } from '../../src/java/addresses.js';
import { compilePattern } from '../../src/java/regex.js';
import {
  addressMatchedByBareDot,
  findAddress,
  matchesNoAddress,
  sampleAddresses,
} from '../../src/java/regex/matching-addresses.js';
import { sampleMatches } from '../../src/java/regex/samples.js';

const { raw } = String;

test('samples cover every alternative, at any depth', (t) => {
  const samples = sampleMatches(compilePattern(raw`https?://(www|api|m)\.example\.(com|org)|null|.*\.js`));
  for (const part of ['http:', 'https:', 'www', 'api', '/m.', '.com', '.org', 'null', '.js']) {
    t.true(
      samples.some((sample) => sample.includes(part)),
      part,
    );
  }
});

test('samples are bounded, and each alternative comes before variety', (t) => {
  t.deepEqual(sampleMatches(compilePattern('[a-z]+|x1|x2'), 3), ['a', 'x1', 'x2']);
  t.deepEqual(sampleMatches(compilePattern('a{2000000000}')), []);
});

test('samples leave out what a lookahead refuses', (t) => {
  t.deepEqual(sampleMatches(compilePattern('(?!a)(a|b)')), ['b']);
});

const reach = [
  { source: raw`192\.168\.\d+\.\d+`, family: 4 },
  { source: raw`^(?!1\.)(?!2\.).*$`, family: 4 },
  { source: raw`10\.0\.0\.(?![12]$)\d+`, family: 4 },
  { source: raw`fe80:.*%\d`, family: 6 },
  { source: '(?i)2001:DB8:.*', family: 6 },
  { source: '::1' },
  { source: '2001:DB8:.*' },
  { source: '2001:0db8:.*' },
  { source: raw`10\.0\.0\.0/8` },
  { source: raw`192\.168\.1\.*` },
  { source: raw`10\.0\.0\.25[6-9]` },
  { source: raw`127\.0\.0\.1, 10\.0\.0\.1` },
  { source: raw`(\d+\.?)+x` },
  { source: 'localhost' },
];

for (const { source, family } of reach) {
  test(`${source} matches ${family ? `an IPv${family}` : 'no'} address as Java spells it`, (t) => {
    const pattern = compilePattern(source);
    t.is(isIP(findAddress(pattern) ?? ''), family ?? 0);
    t.is(matchesNoAddress(pattern), !family);
  });
}

test('an address is found whenever the pattern names one', (t) => {
  const found = fc.property(fc.oneof(fc.ipV4(), fc.ipV6().map(javaAddress)), (address) => {
    t.is(findAddress(compilePattern(`\\Q${address}`)), address);
  });
  fc.assert(found, { seed: 1, numRuns: 30 });
});

test('an address can be asked for by family, and outside another pattern', (t) => {
  t.is(isIP(findAddress(compilePattern('.*'), { family: 'ipv6' })), 6);
  const except = compilePattern(raw`.*\.[0-8]`).tree;
  t.is(findAddress(compilePattern(raw`10\.0\.0\.\d`), { except }), '10.0.0.9');
});

test('each alternative that matches an address gives one', (t) => {
  const pattern = compilePattern(raw`^(127\.\d+\.\d+\.\d+|::1|0:0:0:0:0:0:0:1|10\..*)$`);
  t.deepEqual(sampleAddresses(pattern), ['127.1.1.1', '0:0:0:0:0:0:0:1', '10.1.1.1']);
});

const dots = [
  ['192.168.1.*', '192.168.11.1'],
  ['10.*', '101.1.1.1'],
  [raw`10.1.\d+.\d+`, undefined],
  ['192.168.1..*', '192.168.11.1'],
  ['127.0.0.1', undefined],
  [raw`192\.168\.1\..*`, undefined],
  ['.*', undefined],
];

for (const [source, address] of dots) {
  test(`the bare dots of ${source} let in ${address ?? 'nobody else'}`, (t) => {
    t.is(addressMatchedByBareDot(compilePattern(source)), address);
  });
}
