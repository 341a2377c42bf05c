// Which Shiro the application was built with.
import { findLibraryVersion, warning, type CompositeEnvironment } from '../api/index.js';
import { unsupported } from './settings.js';

function libraryOf({ deployment }: CompositeEnvironment): ReturnType<typeof findLibraryVersion> {
  return findLibraryVersion(deployment, { group: 'org.apache.shiro', artifacts: /^shiro-(?:core|web|spring|all)$/ });
}

export function checkVersion(environment: CompositeEnvironment): void {
  const library = libraryOf(environment);
  if (!library) return;
  const { version, source, at } = library;
  if (!/^(?:[01]\.|2\.0\b)/.test(version))
    throw unsupported(at, `Shiro ${version}, which ${source} names`, 'It implements 1.13 and 2.0. Use one of those');
  if (/^(?:1\.13|2\.0)\b/.test(version)) return;
  const message = `${source} has Shiro ${version}, and webxml behaves as 1.13, which refuses more odd paths and ignores a last slash`;
  environment.report(warning('SHIRO_VERSION', at, message, 'Compare the two with webxml parity before you switch.'));
}

export function usesVersion2(environment: CompositeEnvironment): boolean {
  return libraryOf(environment)?.version.startsWith('2') ?? environment.tomcat.has('jakartaNames');
}
