import path from 'node:path';
import { UsageError } from '../../core/errors.js';
import { quote } from '../../core/printable.js';
import type { CompositeEnvironment } from '../../filters/composite.js';
import { SPRING_FLAGS, SPRING_LINES, type SpringFlag, type SpringLine } from './flags.js';

/** The Spring being imitated. Code asks for a named difference and never compares version numbers. */
export interface SpringVersion {
  readonly name: SpringLine;
  has(flag: SpringFlag): boolean;
}

const FRAMEWORK_JAR = /^spring-(?:webmvc|web|context|beans|core)-(\d+)\.\d.*\.jar$/;

/** `text` is a line, or one of its releases. */
export function springVersion(text = '6.2'): SpringVersion {
  const name = SPRING_LINES.find((line) => text === line || text.startsWith(`${line}.`));
  if (!name) throw new UsageError(`unknown Spring version ${quote(text)}: give one of ${SPRING_LINES.join(', ')}`);
  const lines: readonly SpringLine[] = SPRING_LINES.slice(0, SPRING_LINES.indexOf(name) + 1);
  const flags = new Set(
    Object.entries(SPRING_FLAGS).flatMap(([flag, { since }]) => (lines.includes(since) ? flag : [])),
  );
  return { name, has: (flag) => flags.has(flag) };
}

/** `--spring`, else the line nearest to the application's jars, else the last line for its servlet API. */
export function springVersionOf({
  options,
  deployment,
}: Pick<CompositeEnvironment, 'options' | 'deployment'>): SpringVersion {
  const byApi = deployment.descriptor.api === 'javax' ? '5.3' : '6.2';
  return springVersion(options.spring ?? lineOfJars(deployment.jars) ?? byApi);
}

function lineOfJars(jars: readonly string[]): SpringLine | undefined {
  const major = jars.map((jar) => FRAMEWORK_JAR.exec(path.basename(jar))?.[1]).find(Boolean);
  if (major === undefined) return undefined;
  return SPRING_LINES.find((line) => Number.parseInt(line) >= Number(major)) ?? SPRING_LINES.at(-1);
}
