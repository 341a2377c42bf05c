import path from 'node:path';
import test from 'ava';
import { parity } from '../../../src/testing.js';
import { USERS } from '../../security/declarations.js';
import { startBackend } from '../../support/backend.js';
import { writeFolder } from '../../support/folders.js';
import { layOut } from '../../support/start.js';
import { startTomcat } from '../../support/tomcat.js';
import { expressPort, PORTED } from './express-port.js';

const FAULTS = [
  ['guards go by the path as it was sent', 'admits', /\/%61dmin\//],
  ['the login guards GET alone', 'admits', /curl -I .*\/admin\//],
  ['any user will do', 'admits', /-u NAME .*\/admin\//],
  ['every client is a proxy', 'admits', /x-forwarded-for: 192\.0\.2\./],
  ['origins are matched by their beginning', 'admits', /origin: https:\/\/shop\.example\.foreign\.example/],
  ['a foreign origin is only denied its headers', 'admits', /origin: https:\/\/foreign\.example/],
  ['strangers get 401', 'status', /403 in the reference, 401 in the candidate/],
  ['a route fails', 'status', /fails with 500/],
  ['a preflight gets 204', 'status', /200 in the reference, 204 in the candidate/],
  ['credentials are forgotten', 'headers', /access-control-allow-credentials/],
  ['frames are denied', 'headers', /x-frame-options/],
] as const;

test('a faithful port agrees with Tomcat, and each fault planted in it is found, live and from a recording', async (t) => {
  const { webapp, conf } = layOut(t, PORTED, USERS);
  const tomcat = await startTomcat(t, { webapp, conf });
  const record = path.join(writeFolder(t), 'tomcat.json');
  const options = { conf, user: 'bob:secret', rate: 2000 };
  const compare = async (fault, more) => {
    const port = await startBackend(t, expressPort(fault));
    return (await parity(webapp, { ...options, ...more, with: port.url })).differences;
  };
  const told = (differences) => differences.map(({ cause, details, curl }) => [cause, ...details, curl].join('; '));

  t.deepEqual(told(await compare(undefined, { against: tomcat.url, record })), []);
  t.deepEqual(told(await compare(undefined, { against: record })), []);
  for (const [fault, kind, sign] of FAULTS) {
    for (const against of [tomcat.url, record]) {
      const differences = await compare(fault, { against });
      t.is(differences[0]?.kind, kind, fault);
      t.regex(told(differences.filter((each) => each.kind === kind)).join('\n'), sign, fault);
    }
  }
});
