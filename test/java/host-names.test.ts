import dns from 'node:dns/promises';
import { syncBuiltinESMExports } from 'node:module';
import test from 'ava';
import { lookUpHostName } from '../../src/java/addresses.js';

const reverse = {
  '192.0.2.1': 'honest.example',
  '192.0.2.2': 'honest.example',
  '192.0.2.3': '192.0.2.03',
  '192.0.2.5': 'honest.example',
  '2001:db8:0:0:0:0:0:1': 'honest.example',
};
const forward = { 'honest.example': ['2001:db8::1', '192.0.2.1', '192.0.2.5'], '192.0.2.03': ['192.0.2.3'] };
const asked = [];

// No test may depend on a name server, so the resolver is a table.
dns.lookupService = async (address) => {
  asked.push(address);
  if (!reverse[address]) throw new Error('ENOTFOUND');
  return { hostname: reverse[address], service: '' };
};
dns.lookup = async (name) => forward[name].map((address) => ({ address }));
syncBuiltinESMExports();

const cases = [
  ['a name that leads back to the address is given', '192.0.2.1', 'honest.example'],
  ['however the address is spelled', '2001:db8:0:0:0:0:0:1', 'honest.example'],
  ['a name that leads elsewhere is not', '192.0.2.2', '192.0.2.2'],
  ['nor one that poses as an address', '192.0.2.3', '192.0.2.3'],
  ['an address without a name stands for itself', '192.0.2.4', '192.0.2.4'],
];

for (const [rule, address, name] of cases) {
  test(`host names: ${rule}`, async (t) => {
    t.is(await lookUpHostName(address), name);
  });
}

test('host names: text that is no address is never looked up', async (t) => {
  t.is(await lookUpHostName('forged.example'), 'forged.example');
  t.false(asked.includes('forged.example'));
});

test('host names: requests from one address share one lookup', async (t) => {
  await Promise.all([lookUpHostName('192.0.2.5'), lookUpHostName('192.0.2.5')]);
  await lookUpHostName('192.0.2.5');
  t.is(asked.filter((address) => address === '192.0.2.5').length, 1);
});
