// Which version of Spring Security an application uses. It need not be that of its Spring Framework.
import { UsageError } from '../../../core/errors.js';
import { error, note, warning, type Finding } from '../../../core/finding.js';
import type { Located, Position } from '../../../core/position.js';
import { quote } from '../../../core/printable.js';
import { findLibraryVersion } from '../../../descriptor/library-version.js';
import type { Environment } from '../../../filters/definition.js';
import { declaredSpring, springVersion, springVersionOf, type SpringVersion } from '../version.js';
import { generationFor, generationOf, GENERATIONS, type Generation } from './generation.js';

const LIBRARY = {
  group: 'org.springframework.security',
  artifacts: /^spring-security-(?:core|web|config|taglibs|bom)$/,
};
const VERSIONED_SCHEMA = /spring-security-(\d+\.\d+)[\d.]*\.xsd/;

export interface SecurityVersion {
  /** As it was found: a line, or one of its releases. */
  readonly release: string;
  readonly source: 'option' | 'library' | 'schema' | 'spring' | 'guess';
  /** Ends the sentence "…, because". */
  readonly why: string;
  /** Absent for version 2 and older. */
  readonly generation: Generation | undefined;
  readonly spring: SpringVersion;
}

type Found = Pick<SecurityVersion, 'release' | 'source' | 'why'>;
type Inputs = Pick<Environment, 'options' | 'deployment'>;

function lineOf(release: string): string {
  return release.split('.', 2).join('.');
}

function fromOption({ options: { springSecurity: release } }: Inputs): Found | undefined {
  if (release === undefined) return undefined;
  if (/^[12]\.\d/.test(release) || (/^[3-6]\.\d/.test(release) && generationOf(release))) {
    return { release, source: 'option', why: `--spring-security says ${release}` };
  }
  const known = GENERATIONS.map(({ name }) => name).join(', ');
  throw new UsageError(`unknown Spring Security version ${quote(release)}: give one of ${known}`);
}

function fromLibrary({ deployment }: Inputs): Found | undefined {
  const found = findLibraryVersion(deployment, LIBRARY);
  return found && { release: found.version, source: 'library', why: `${found.source} has ${found.version}` };
}

/** Spring Security starts only with the schema of its own line. Version 6 needs Spring 6, and the others cannot have it. */
function fromSchema(schemas: readonly Located[], spring: SpringVersion | undefined): Found | undefined {
  const release = schemas.map(({ text }) => VERSIONED_SCHEMA.exec(text)?.[1]).find(Boolean);
  if (release === undefined) return undefined;
  if (spring && Number.parseInt(release) >= 6 !== (spring.name === '6.2')) return undefined;
  return { release, source: 'schema', why: `the XML names the schema of ${release}` };
}

function fromSpring(inputs: Inputs, spring: SpringVersion): Found {
  const release = generationFor(spring.name).name;
  const declared = declaredSpring(inputs);
  if (declared) return { release, source: 'spring', why: `it goes with Spring ${spring.name}, and ${declared.why}` };
  const { api } = inputs.deployment.descriptor;
  const why = `nothing names a version, and it is the newest for a ${api} descriptor`;
  return { release, source: api === 'javax' ? 'guess' : 'spring', why };
}

/** `--spring-security`, the jars, the pom or Gradle file, the schema of the XML, and last the Spring Framework. */
export function securityVersionOf(inputs: Inputs, schemas: readonly Located[]): SecurityVersion {
  const spring = springVersionOf(inputs);
  const found =
    fromOption(inputs) ??
    fromLibrary(inputs) ??
    fromSchema(schemas, declaredSpring(inputs) && spring) ??
    fromSpring(inputs, spring);
  const generation = generationOf(found.release);
  return {
    ...found,
    generation,
    spring: generation && !declaredSpring(inputs) ? springVersion(generation.spring) : spring,
  };
}

/** A chain in code is written for webxml, so an option counts for more than the jars of the Java application. */
export function securityVersionInCode(inputs: Inputs): SecurityVersion {
  const { spring, springSecurity = spring && generationFor(springVersion(spring).name).name } = inputs.options;
  return securityVersionOf({ deployment: inputs.deployment, options: { ...inputs.options, springSecurity } }, []);
}

export function chosenVersion({ generation, release, why }: SecurityVersion, at: Position): Finding {
  if (!generation) {
    const message = `webxml does not implement Spring Security ${lineOf(release)}, which is used because ${why}`;
    const fix = 'Move the application to Spring Security 3.0 or later, or leave every chain to Tomcat with --fallback.';
    return error('SPRING_SECURITY_UNSUPPORTED', at, message, fix);
  }
  const message = `webxml behaves as Spring Security ${generation.name}, because ${why}`;
  return note('SPRING_SECURITY_VERSION', at, message, 'If that is wrong, name the version with --spring-security.');
}

/** The defaults change between versions, so XML that is written for another would be misread. */
export function* otherSchemas(schemas: readonly Located[], version: SecurityVersion): Iterable<Finding> {
  const { generation, release, source, why } = version;
  for (const { text, at } of schemas) {
    const written = VERSIONED_SCHEMA.exec(text)?.[1];
    if (written === undefined || !generation || written === generation.name) continue;
    const message = `the XML is written for Spring Security ${written}, and webxml behaves as ${generation.name}`;
    const fix = `Name the version with --spring-security, or check that the XML suits ${generation.name} and name spring-security.xsd.`;
    // The first releases of 5.0 still asked for the schema of 4.2.
    const isNear = generationOf(written)?.name === generation.name || (written === '4.2' && lineOf(release) === '5.0');
    if (isNear) yield warning('SPRING_SCHEMA_VERSION', at, message, fix);
    else if (source !== 'library') yield error('SPRING_SCHEMA_VERSION', at, message, fix);
    else {
      const refusal = `Spring Security does not start with the schema of ${written}, and ${why}`;
      yield error('SPRING_SECURITY_INVALID', at, refusal, 'Name spring-security.xsd, without a version.');
    }
  }
}
