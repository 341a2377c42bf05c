import fs from 'node:fs';
import path from 'node:path';
import { error, isError, warning, type Finding } from '../../../core/finding.js';
import type { Located } from '../../../core/position.js';
import type { ComponentDeclaration } from '../../../descriptor/model.js';
import { quote } from '../../../core/printable.js';
import type { CompositeDefinition, CompositeEnvironment } from '../../composite.js';
import type { Facet } from '../../definition.js';
import { flag, plainText, readParams, type ParamTable } from '../../params.js';
import { standsInHost, VALVE_PARAMS } from '../values.js';
import { MOST_CONFIG_BYTES, parseRewriteConfig, type RewriteConfig } from './config.js';
import { readMap } from './maps.js';
import { describeRules } from './outcomes.js';
import { createRewriter } from './rewriter.js';

const params = {
  ...VALVE_PARAMS,
  enabled: flag(true, 'Whether the rules are applied.'),
  resourcePath: { parse: plainText, default: 'rewrite.config', doc: 'The name of the file of rules.' },
} as const satisfies ParamTable;

const FACETS: Readonly<Record<string, Facet>> = { REMOTE_ADDR: 'address', REMOTE_HOST: 'address', HTTPS: 'scheme' };

export const rewriteValve: CompositeDefinition = {
  doc: `Applies the rules in \`WEB-INF/rewrite.config\`, or for a valve of the host those in \`conf/ENGINE/HOST/rewrite.config\`.
Constraints and filters then judge the new path. See [Rewriting](rewriting.md).`,
  params,
  configure(declaration, environment) {
    const values = readParams(params, 'ignored', declaration, environment);
    if (!values) return undefined;
    const { deployment } = environment;
    const isInHost = standsInHost(declaration, deployment);
    const findings: Finding[] = [];
    const report = (finding: Finding): void => void findings.push(finding);
    const config = readConfig(values.resourcePath, isInHost, declaration, { ...environment, report });
    const obstacle = findings.find(isError);
    // What only webxml lacks makes the valve an unported class, which can stay with Tomcat.
    if (obstacle && findings.every(({ code }) => code !== 'REWRITE_INVALID'))
      return environment.unresolvedFilter(declaration, obstacle);
    findings.forEach(environment.report);
    if (obstacle) return undefined;
    if (!config || !values.enabled) {
      return {
        traits: {},
        policies: [],
        create: () => (request, response, chain) => chain.doFilter(request, response),
      };
    }
    const unported = [...config.maps.values()].find((map) => 'load' in map && !map.load);
    const { traits, policies } = describeRules(config, isInHost ? deployment.contextPath : '');
    return {
      traits: { ...traits, reads: [...config.variables].flatMap((name) => FACETS[name] ?? []) },
      policies,
      unportedAt:
        unported && 'className' in unported ? () => `the rewrite map ${unported.className} has no port` : undefined,
      create: (runtime) => createRewriter(config, isInHost, environment, runtime),
    };
  },
};

function readConfig(
  name: string,
  isInHost: boolean,
  { at }: ComponentDeclaration,
  environment: CompositeEnvironment,
): RewriteConfig | undefined {
  const { deployment, report } = environment;
  const { documentRoot, server } = deployment;
  const folder = isInHost ? server.hostFolder : documentRoot && path.join(documentRoot, 'WEB-INF');
  if (folder === undefined) {
    const fix = "Give the application's folder or WAR, and Tomcat's conf folder with --conf.";
    report(error('REWRITE_UNSUPPORTED', at, `the folder that holds ${quote(name)} is not known`, fix));
    return undefined;
  }
  const found = path.join(folder, name);
  const file = isInHost ? found : deployment.displayName(found);
  const stats = fs.statSync(found, { throwIfNoEntry: false });
  if (!stats?.isFile()) {
    report(
      warning(
        'REWRITE_IGNORED',
        at,
        `there is no file ${quote(file)}, so nothing is rewritten`,
        'Put the rules there.',
      ),
    );
    return undefined;
  }
  if (stats.size > MOST_CONFIG_BYTES) {
    report(
      error(
        'REWRITE_UNSUPPORTED',
        at,
        `${quote(file)} passes the limit of 4 MiB`,
        'Move long lists into a RewriteMap.',
      ),
    );
    return undefined;
  }
  const setup = {
    report,
    readMap: (kind: Located, parameters: readonly string[]) => readMap(kind, parameters, environment),
  };
  return parseRewriteConfig(fs.readFileSync(found, 'utf8'), file, setup);
}
