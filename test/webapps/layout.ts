// A Tomcat base with every way of naming an application, and what Tomcat answers for it.
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { zip } from '../deployment/zip.js';
import { tag, webXml } from '../support/descriptors.js';
import { writeFolder } from '../support/folders.js';

const LOCKED = webXml(
  tag(
    'security-constraint',
    tag('web-resource-collection', tag('web-resource-name', 'all'), tag('url-pattern', '/*')),
    tag('auth-constraint'),
  ),
);
const NOBODY = '<Valve className="org.apache.catalina.valves.RemoteAddrValve" allow="192\\.0\\.2\\.1"/>';
const war = (text) => zip({ 'who.txt': text, 'WEB-INF/web.xml': webXml() });

export function writeBase(t, hasRoot = true) {
  const root = { 'webapps/ROOT/who.txt': 'root', 'webapps/ROOT/locked/who.txt': 'root, under /locked' };
  const base = writeFolder(t, {
    ...(hasRoot && root),
    'webapps/a/who.txt': 'a',
    'webapps/a/b/who.txt': 'a, under /a/b',
    'webapps/a#b/who.txt': 'a#b',
    'webapps/locked/who.txt': 'locked',
    'webapps/locked/WEB-INF/web.xml': LOCKED,
    'webapps/packed.war': war('packed'),
    'webapps/both.war': war('the WAR'),
    'webapps/both/who.txt': 'the folder',
    'webapps/stale.war': war('the newer WAR'),
    'webapps/stale/who.txt': 'the stale folder',
    'webapps/stale/META-INF/war-tracker': '',
    'webapps/v##10/who.txt': 'version 10',
    'webapps/v##9/who.txt': 'version 9',
    'webapps/v/who.txt': 'no version',
    'webapps/valved/who.txt': 'valved',
    'webapps/moved/who.txt': 'hidden by the context file',
    'webapps/notes.txt': 'no application',
    'elsewhere/who.txt': 'elsewhere',
    'conf/Catalina/localhost/valved.xml': `<Context>${NOBODY}</Context>`,
    'conf/Catalina/localhost/moved.xml': '<Context docBase="${catalina.base}/elsewhere"/>',
  });
  fs.utimesSync(path.join(base, 'webapps/stale/META-INF/war-tracker'), 1000, 1000);
  return base;
}

/** For each target: the body, the place of a redirect, or the status of a refusal. */
export const ANSWERS = {
  '/who.txt': 'root',
  '/a/who.txt': 'a',
  '/a/b/who.txt': 'a#b',
  '/a/b/../who.txt': 'a',
  '/a/../who.txt': 'root',
  '/a/../packed/who.txt': 'packed',
  '/a/%2e%2e/packed/who.txt': 'packed',
  '/a/..;x/packed/who.txt': 'packed',
  '/a;x/who.txt': 'a',
  '/a;x/b;y=1/who.txt': 'a#b',
  '/%61/who.txt': 'a',
  '//a//b/who.txt': 'a#b',
  '/./a/who.txt': 'a',
  '/a%2fb/who.txt': 400,
  '/../a/who.txt': 400,
  '/A/who.txt': 404,
  '/ab/who.txt': 404,
  '/a': '/a/',
  '/a/b?q=1': '/a/b/?q=1',
  '/locked/who.txt': 403,
  '/a/../locked/who.txt': 403,
  '/locked;x/who.txt': 403,
  '/both/who.txt': 'the folder',
  '/stale/who.txt': 'the newer WAR',
  '/v/who.txt': 'version 9',
  '/valved/who.txt': 403,
  '/moved/who.txt': 'elsewhere',
  '/notes.txt': 404,
  '/packed.war': 404,
  '/ROOT/who.txt': 404,
};

export const ANSWERS_WITHOUT_ROOT = { '/': 404, '/who.txt': 404, '/a/../who.txt': 404, '/a/who.txt': 'a', '/%': 400 };

/** Sends each target as it is written, which `fetch` would not. */
export async function answersOf(url, targets) {
  const answers = {};
  for (const target of Object.keys(targets)) {
    const response = await new Promise<http.IncomingMessage>((resolve, reject) => {
      http.get(url, { path: target, agent: false }, resolve).on('error', reject);
    });
    const body = Buffer.concat(await response.toArray()).toString();
    answers[target] = response.headers.location ?? (response.statusCode === 200 ? body : response.statusCode);
  }
  return answers;
}
