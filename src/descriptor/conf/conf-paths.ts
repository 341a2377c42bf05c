import path from 'node:path';
import { Folder, pathInside } from '../folder.js';
import type { Reading } from '../reading.js';

/**
 * What a path in Tomcat's files stands for. It starts from `catalina.base`, whose `conf` is the given folder under
 * whatever name: Debian's is `/etc/tomcat10`. Without a conf folder only a whole path has a meaning.
 */
export function resolveFromBase(location: string, { conf, property }: Reading): string | undefined {
  const base = property('catalina.base');
  if (base === undefined) return path.isAbsolute(location) ? location : undefined;
  const whole = path.resolve(base, location);
  const inConf = pathInside(path.resolve(base, 'conf'), whole);
  return conf && inConf !== undefined ? conf.pathOf(inConf) : whole;
}

export function folderFromBase(location: string, reading: Reading): Folder | undefined {
  const { conf, report } = reading;
  const whole = resolveFromBase(location, reading);
  if (!conf || whole === undefined) return undefined;
  const inConf = pathInside(conf.path, whole);
  return inConf === undefined ? new Folder(whole, report) : conf.at(inConf);
}
