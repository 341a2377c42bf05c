import { error, warning, type Finding } from '../../../../core/finding.js';
import type { BeanContext } from '../../beans/context.js';
import type { Generation } from '../generation.js';

const VERSIONED = /spring-security-((\d+)\.\d+)[\d.]*\.xsd/;

/** The defaults change from one major version to the next, so XML for another would be misread. */
export function* otherSchemas({ schemas }: BeanContext, { name }: Generation): Iterable<Finding> {
  for (const { text, at } of schemas) {
    const [, release, major] = VERSIONED.exec(text) ?? [];
    if (release === undefined || release === name) continue;
    const message = `the XML is written for Spring Security ${release}, and webxml behaves as ${name}`;
    const fix = `Choose the version with --spring, or check that the XML suits ${name} and name spring-security.xsd.`;
    yield (name.startsWith(`${major}.`) ? warning : error)('SPRING_SCHEMA_VERSION', at, message, fix);
  }
}
