import fs from 'node:fs';
import path from 'node:path';
import { UsageError } from '../../../core/errors.js';
import { quote } from '../../../core/printable.js';
import { Jar } from '../../../descriptor/archive/jar.js';
import { Folder } from '../../../descriptor/folder.js';

/** Where Apache's download and Debian's packages keep the stock configuration. */
const STOCK_FOLDERS = ['conf', 'etc', 'skel/conf'];

/** A Tomcat on disk: its `CATALINA_HOME`. */
export interface Installation {
  readonly home: string;
  /** Such as `10.1.60`. */
  readonly version: string;
  readonly servletPackage: 'javax.servlet' | 'jakarta.servlet';
  /** The path of a stock configuration file, if this installation has it. */
  stockFile(name: string): string | undefined;
}

/** @param flag The option that named the folder, for messages. */
export async function findInstallation(folder: string, flag: string): Promise<Installation> {
  const home = path.resolve(folder);
  const missing = ['lib/catalina.jar', 'bin/bootstrap.jar'].find((file) => !fs.existsSync(path.join(home, file)));
  if (missing !== undefined) {
    const fix = 'Give CATALINA_HOME, such as the unpacked download or /usr/share/tomcat10';
    throw new UsageError(`${flag}: ${quote(folder)} is not a Tomcat installation, since it has no ${missing}. ${fix}`);
  }
  const ignore = (): void => undefined;
  const jar = await Jar.open(
    new Folder(fs.realpathSync(path.dirname(realJar(home))), ignore),
    path.basename(realJar(home)),
    ignore,
  );
  const info = jar.read('org/apache/catalina/util/ServerInfo.properties')?.bytes.toString() ?? '';
  const [, version, major, minor] = /^server\.number=((\d+)\.(\d+)\.\d+)/m.exec(info) ?? [];
  if (version === undefined)
    throw new UsageError(`${flag}: lib/catalina.jar in ${quote(folder)} does not tell its version`);
  if (Number(major) + Number(minor) / 10 < 8.5) {
    throw new UsageError(`${flag}: this is Tomcat ${version}, and the bridge needs 8.5 or later`);
  }
  return {
    home,
    version,
    servletPackage: Number(major) < 10 ? 'javax.servlet' : 'jakarta.servlet',
    stockFile: (name) => STOCK_FOLDERS.map((each) => path.join(home, each, name)).find(isReadable),
  };
}

/** Debian's jars are links. */
function realJar(home: string): string {
  return fs.realpathSync(path.join(home, 'lib/catalina.jar'));
}

function isReadable(file: string): boolean {
  try {
    fs.accessSync(file, fs.constants.R_OK);
    return true;
  } catch {
    return false;
  }
}

/** A program of the JDK, from `JAVA_HOME` or `JRE_HOME` if one has it, and otherwise from the `PATH`. */
export function javaProgram(name: string): string {
  const file = process.platform === 'win32' ? `${name}.exe` : name;
  const homes = [process.env.JRE_HOME, process.env.JAVA_HOME].filter((home) => home !== undefined && home !== '');
  return homes.map((home) => path.join(home ?? '', 'bin', file)).find((each) => fs.existsSync(each)) ?? name;
}
