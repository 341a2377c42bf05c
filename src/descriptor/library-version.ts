// Which release of a library an application uses: by its jars, or else by the build files of its project.
import path from 'node:path';
import { startOf, type Position } from '../core/position.js';
import { declaredDependencies } from './build-files.js';
import type { Deployment } from './deployment.js';
import { projectOf } from './project-layout.js';

export interface Library {
  /** Its Maven group, such as `org.apache.shiro`. */
  readonly group: string;
  /** Matches the whole name of each artifact that has the library's version, such as `/^shiro-(core|web)$/`. */
  readonly artifacts: RegExp;
}

export interface LibraryVersion {
  /** As written, such as `4.3.30.RELEASE`. It starts with a digit. */
  readonly version: string;
  /** For a message: `the jar shiro-web-1.13.0.jar`, `pom.xml` or `build.gradle`. */
  readonly source: string;
  readonly at: Position;
}

const JAR_NAME = /^(.+?)-(\d+\.\d.*)\.jar$/;

export function findLibraryVersion(deployment: Deployment, library: Library): LibraryVersion | undefined {
  return versionOfJar(deployment, library) ?? versionInBuild(deployment, library);
}

function versionOfJar({ jars, displayName }: Deployment, { artifacts }: Library): LibraryVersion | undefined {
  for (const jar of jars) {
    const [name, artifact = '', version] = JAR_NAME.exec(path.basename(jar)) ?? [];
    if (version !== undefined && artifact.search(artifacts) === 0) {
      return { version, source: `the jar ${name}`, at: startOf(displayName(jar)) };
    }
  }
  return undefined;
}

const declarations = new WeakMap<Deployment, ReturnType<typeof declaredDependencies>>();

function versionInBuild(deployment: Deployment, { group, artifacts }: Library): LibraryVersion | undefined {
  const { documentRoot, displayName } = deployment;
  const project = documentRoot === undefined ? undefined : projectOf(displayName(documentRoot));
  if (project === undefined) return undefined;
  const declared = declarations.get(deployment) ?? declaredDependencies(project);
  declarations.set(deployment, declared);
  const found = declared.find((each) => each.group === group && each.artifact.search(artifacts) === 0);
  return found && { version: found.version, source: path.basename(found.at.file), at: found.at };
}
