import path from 'node:path';
import { tomcatVersion } from '../../src/core/tomcat-version.js';
import { readDeployment } from '../../src/descriptor/read-deployment.js';
import { writeFolder } from '../support/folders.js';

/** `app` and `conf` are relative to `folder`. `problems` leaves out the notes. */
export async function readFrom(t, folder, { app = 'webapps/shop', ...options } = {}) {
  const findings = [];
  const conf = options.conf && path.join(folder, options.conf);
  const report = (finding) => findings.push(finding);
  const deployment = await readDeployment(
    path.join(folder, app),
    { ...options, conf },
    tomcatVersion(options.tomcat),
    report,
  );
  t.teardown(() => deployment.dispose());
  return { ...deployment, folder, findings, problems: problemsIn(findings) };
}

/** Lays out `files` as a `catalina.base`, whose `conf` is given if it has one. */
export function read(t, files, options = {}) {
  const conf = Object.keys(files).some((name) => name.startsWith('conf/')) ? 'conf' : undefined;
  return readFrom(t, writeFolder(t, files), { conf, ...options });
}

export function problemsIn(findings) {
  return findings.filter(({ severity }) => severity !== 'note').map(({ severity, code }) => `${severity} ${code}`);
}
