// `<jdbc-user-service>` and persistent remember-me tokens, through the manual's module, in a real PostgreSQL.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import test from 'ava';
import pg from 'pg';
import { basic, startSecured } from '../../filters/spring/support.js';
import { PROJECT, writeFolder } from '../../support/folders.js';
import { freePort } from '../../support/ports.js';
import { BCRYPT_SECRET, http, manager, RULES } from '../../support/spring-security.js';
import { eventually } from '../redis/server.js';

const INSTALLED = '/usr/lib/postgresql';
const SCHEMA = `
  create table users (username varchar(50) primary key, password varchar(100), enabled boolean);
  create table authorities (username varchar(50), authority varchar(50));
  create table teams (member varchar(50), id int, name varchar(50), authority varchar(50));
  create table persistent_logins (username varchar(64), series varchar(64) primary key, token varchar(64), last_used timestamp);
  insert into users values ('ann', '{bcrypt}${BCRYPT_SECRET}', true), ('root', '{noop}secret', true),
    ('off', '{noop}secret', false), ('bare', '{noop}secret', true);
  insert into authorities values ('ann', 'ROLE_USER'), ('off', 'ROLE_USER');
  insert into teams values ('root', 1, 'operators', 'ROLE_ADMIN');`;

/** A cluster of its own on loopback. PostgreSQL does not run as root, so root runs it as `nobody`. */
async function startPostgres(t) {
  const bin = path.join(INSTALLED, fs.readdirSync(INSTALLED).sort().at(-1), 'bin');
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'webxml-postgres-'));
  const user = process.getuid() === 0 ? { uid: 65534, gid: 65534, cwd: folder } : {};
  if (user.uid) fs.chownSync(folder, user.uid, user.gid);
  execFileSync(path.join(bin, 'initdb'), ['-D', folder, '-U', 'shop', '-A', 'trust', '--no-sync'], user);
  const port = await freePort();
  const flags = ['-D', folder, '-h', '127.0.0.1', '-p', String(port), '-k', '', '-F'];
  const server = spawn(path.join(bin, 'postgres'), flags, { ...user, stdio: 'ignore' });
  Object.assign(process.env, { PGHOST: '127.0.0.1', PGPORT: port, PGUSER: 'shop', PGDATABASE: 'postgres' });
  t.teardown(async () => {
    server.kill('SIGQUIT');
    await once(server, 'exit');
    fs.rmSync(folder, { recursive: true });
  });
  const pool = new pg.Pool().on('error', () => undefined);
  t.teardown(() => pool.end());
  await eventually(() => pool.query(SCHEMA));
  return pool;
}

function moduleOfManual(t) {
  const manual = fs.readFileSync(path.join(PROJECT, 'docs/spring-security.md'), 'utf8');
  const [source] = /import pg from 'pg';[^]*?(?=```)/.exec(manual);
  // Its pool outlives the server, which ends first.
  const tolerant = `${source.replace("'pg'", JSON.stringify(import.meta.resolve('pg')))}\npool.on('error', () => {});`;
  return path.join(writeFolder(t, { 'database.mjs': tolerant }), 'database.mjs');
}

test('users, their groups and their remember-me tokens live in PostgreSQL', async (t) => {
  const database = await startPostgres(t);
  const elements = [
    http('auto-config="true"', RULES, '<csrf disabled="true"/><remember-me data-source-ref="dataSource"/>'),
    manager(
      `<authentication-provider><jdbc-user-service data-source-ref="dataSource"
        group-authorities-by-username-query="select id, name, authority from teams where member = ?"/></authentication-provider>`,
    ),
  ];
  const { inject } = await startSecured(t, elements, { bind: { dataSource: moduleOfManual(t) } });
  const statusOf = async (url, ...who) => (await inject({ url, headers: basic(...who) })).status;
  t.deepEqual(
    [await statusOf('/a', 'ann'), await statusOf('/admin/a', 'ann'), await statusOf('/admin/a', 'root')],
    [200, 403, 200],
  );
  for (const who of [['ann', 'wrong'], ['off'], ['bare'], ['nobody'], ["ann' --"]])
    t.is(await statusOf('/a', ...who), 401);

  const cookieOf = ({ headers }) => /remember-me=[^;]+/.exec(String(headers['set-cookie']))[0];
  const headers = { 'content-type': 'application/x-www-form-urlencoded' };
  const first = cookieOf(
    await inject({ method: 'POST', url: '/login', headers, body: 'username=ann&password=secret&remember-me=on' }),
  );
  const remembered = await inject({ url: '/a', headers: { cookie: first } });
  t.is(remembered.status, 200);
  t.not(cookieOf(remembered), first);
  const holders = async () => (await database.query('select username from persistent_logins')).rows;
  t.deepEqual(await holders(), [{ username: 'ann' }]);
  // A cookie that is used twice may have been stolen, so all of the user's tokens go.
  t.is((await inject({ url: '/a', headers: { cookie: first } })).status, 401);
  t.deepEqual(await holders(), []);
});
