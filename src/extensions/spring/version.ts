import { UsageError } from '../../core/errors.js';
import { quote } from '../../core/printable.js';
import { findLibraryVersion } from '../../descriptor/library-version.js';
import type { Environment } from '../../filters/definition.js';
import { SPRING_FLAGS, SPRING_LINES, type SpringFlag, type SpringLine } from './flags.js';

/** The Spring being imitated. Code asks for a named difference and never compares version numbers. */
export interface SpringVersion {
  readonly name: SpringLine;
  has(flag: SpringFlag): boolean;
}

type Inputs = Pick<Environment, 'options' | 'deployment'>;

const FRAMEWORK = {
  group: 'org.springframework',
  artifacts: /^(?:spring-|org\.springframework\.)(?:webmvc|web|context|beans|core|framework-bom)$/,
};

function lineOf(release: string): SpringLine | undefined {
  return SPRING_LINES.find((line) => `${release}.`.startsWith(`${line}.`));
}

/** `text` is a line, or one of its releases. */
export function springVersion(text = '6.2'): SpringVersion {
  const name = lineOf(text);
  if (!name) throw new UsageError(`unknown Spring version ${quote(text)}: give one of ${SPRING_LINES.join(', ')}`);
  const lines: readonly SpringLine[] = SPRING_LINES.slice(0, SPRING_LINES.indexOf(name) + 1);
  const flags = new Set(
    Object.entries(SPRING_FLAGS).flatMap(([flag, { since }]) => (lines.includes(since) ? flag : [])),
  );
  return { name, has: (flag) => flags.has(flag) };
}

/** What `--spring` says, or else the line nearest to the application's jars, pom or Gradle file. */
export function declaredSpring({ options, deployment }: Inputs): { line: string; why: string } | undefined {
  if (options.spring !== undefined) return { line: options.spring, why: `--spring says ${options.spring}` };
  const found = findLibraryVersion(deployment, FRAMEWORK);
  if (!found) return undefined;
  const major = Number.parseInt(found.version);
  const line = lineOf(found.version) ?? SPRING_LINES.find((each) => Number.parseInt(each) >= major) ?? '6.2';
  return { line, why: `${found.source} has ${found.version}` };
}

/** Where nothing declares one, it is the last line for the descriptor's servlet API. */
export function springVersionOf(inputs: Inputs): SpringVersion {
  return springVersion(declaredSpring(inputs)?.line ?? (inputs.deployment.descriptor.api === 'javax' ? '5.3' : '6.2'));
}
