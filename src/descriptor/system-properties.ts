import os from 'node:os';
import path from 'node:path';
import { error, warning, type Report } from '../core/finding.js';
import type { Options } from '../core/options.js';
import { startOf, type Located } from '../core/position.js';
import { quote } from '../core/printable.js';
import type { Folder } from './folder.js';
import type { PropertySource } from './xml/placeholders.js';

const PROPERTY_SOURCES = 'org.apache.tomcat.util.digester.PROPERTY_SOURCE';
const STRICT_COMPLIANCE = 'org.apache.catalina.STRICT_SERVLET_COMPLIANCE';
const ENVIRONMENT_SOURCE = /^org\.apache\.tomcat\.util\.digester\.(?:Digester\$)?EnvironmentPropertySource$/;
const SYSTEM_SOURCE = 'org.apache.tomcat.util.digester.SystemPropertySource';

/** What `${name}` stands for: `-D`, then the environment if asked for, `catalina.properties`, and what Java sets. */
export async function readProperties(
  options: Options,
  conf: Folder | undefined,
  report: Report,
): Promise<PropertySource> {
  const given = new Map(Object.entries(options.properties ?? {}));
  const filed = await readCatalinaProperties(conf);
  const setting = (name: string): Located | undefined => {
    const text = given.get(name);
    return text === undefined ? filed.get(name) : { text, at: startOf(`-D ${name}`) };
  };
  checkCompliance(setting(STRICT_COMPLIANCE), report);
  const useEnvironment = namesEnvironment(setting(PROPERTY_SOURCES), report) || options.env;
  const environment = new Map(useEnvironment ? Object.entries(process.env) : []);
  const base = given.get('catalina.base') ?? (conf && path.dirname(conf.path));
  const builtIn = new Map([
    ['catalina.base', () => base],
    ['catalina.home', () => base],
    ['file.separator', () => path.sep],
    ['java.io.tmpdir', os.tmpdir],
    ['line.separator', () => os.EOL],
    ['path.separator', () => path.delimiter],
    ['user.dir', () => process.cwd()],
    ['user.home', os.homedir],
  ]);
  return (name) => given.get(name) ?? environment.get(name) ?? filed.get(name)?.text ?? builtIn.get(name)?.();
}

async function readCatalinaProperties(conf: Folder | undefined): Promise<Map<string, Located>> {
  const source = conf?.read('catalina.properties');
  if (!source) return new Map<string, Located>();
  const { parseProperties } = await import('../java/properties.js');
  const entries = [...parseProperties(source.bytes.toString('latin1'))];
  return new Map(
    entries.map(([name, { value, line }]) => [name, { text: value, at: { file: source.file, line, column: 1 } }]),
  );
}

function namesEnvironment(sources: Located | undefined, report: Report): boolean {
  if (!sources) return false;
  const classNames = sources.text.split(',').map((name) => name.trim());
  for (const className of classNames) {
    if (className === '' || className === SYSTEM_SOURCE || ENVIRONMENT_SOURCE.test(className)) continue;
    const message = `the property source ${quote(className)} is not implemented, so \${name} would lose its values`;
    const fix = `Give the values with -D, and add -D ${PROPERTY_SOURCES}= to turn the source off.`;
    report(error('CONF_UNSUPPORTED', sources.at, message, fix));
  }
  return classNames.some((className) => ENVIRONMENT_SOURCE.test(className));
}

function checkCompliance(strict: Located | undefined, report: Report): void {
  if (strict?.text.toLowerCase() !== 'true') return;
  const fix = 'For absolute redirects, set useRelativeRedirects="false" on the <Context>.';
  report(warning('CONF_IGNORED', strict.at, `${STRICT_COMPLIANCE} changes no default here`, fix));
}
