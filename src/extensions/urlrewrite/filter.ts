import fs from 'node:fs';
import path from 'node:path';
import {
  error,
  java,
  messageOf,
  params as param,
  quote,
  readParams,
  readXml,
  warning,
  type ComponentDeclaration,
  type CompositeDefinition,
  type CompositeEnvironment,
  type DoFilter,
  type Finding,
  type ParamValues,
  type Position,
  type Reason,
} from '../api/index.js';
import { readModRewriteRules } from './mod-rewrite.js';
import { describeRules } from './outcomes.js';
import { wildcardPattern } from './patterns.js';
import { createRewriter, type Rules } from './rewriter.js';
import { compileRule, type Rule } from './rule.js';
import { resolveCall, type Call } from './user-classes.js';
import { Unsupported, type WrittenCall, type WrittenRule, type WrittenRules } from './written.js';
import { readXmlRules } from './xml.js';

const MOST_BYTES = 4 * 1024 * 1024;
const NO_EFFECT = param.text({ doc: 'Accepted, and of no effect here.' });

const params = {
  confPath: param.text({
    doc: 'The file of rules. Default: `/WEB-INF/urlrewrite.xml`, or `/WEB-INF/.htaccess` with `modRewriteConf`.',
  }),
  modRewriteConf: param.flag({ default: false, doc: "Whether the file has the syntax of Apache httpd's mod_rewrite." }),
  modRewriteConfText: param.text({ doc: 'Rules in that syntax, in place of a file.' }),
  statusEnabled: param.text({
    default: 'true',
    doc: "Whether the status page's path is taken. webxml answers it with 404.",
  }),
  statusPath: param.text({ default: '/rewrite-status', doc: 'That path.' }),
  statusEnabledOnHosts: param.list({
    default: 'localhost, local, 127.0.0.1',
    doc: 'The host names on which it is taken.',
  }),
  confReloadCheckInterval: NO_EFFECT,
  allowConfSwapViaHttp: NO_EFFECT,
  logLevel: NO_EFFECT,
} as const;

type Params = ParamValues<typeof params>;

const NO_RULES: WrittenRules = {
  inbound: [],
  outbound: [],
  usesQuery: false,
  usesContext: false,
  decodeUsing: undefined,
};

const STATUS_PAGE: Reason = {
  code: 'REWRITE_REFUSED',
  parameter: 'statusEnabled',
  message: "this is the path of UrlRewriteFilter's status page, which webxml does not show",
  fix: 'Use webxml check and webxml explain to look at the rules, or set statusEnabled to false.',
};

export const urlRewriteFilter: CompositeDefinition = {
  doc: "Tuckey's filter, which forwards and redirects by the rules in `urlrewrite.xml`. See [Rewriting](rewriting.md).",
  params,
  configure(declaration, environment) {
    const values = readParams(params, 'ignored', declaration, environment);
    if (!values) return undefined;
    let rules: Rules;
    try {
      rules = compileRules(readRules(values, declaration, environment), environment);
    } catch (thrown) {
      if (!(thrown instanceof Unsupported)) throw thrown;
      const fix = 'Change the rules, or keep Tomcat in charge with --with-tomcat.';
      return environment.unresolvedFilter(declaration, error('REWRITE_UNSUPPORTED', thrown.at, thrown.message, fix));
    }
    const starts = [...rules.inbound, ...rules.outbound].flatMap(({ matcher, runs }) =>
      (matcher ? [matcher] : runs).map((call) => ({ call, start: resolveCall(call, call === matcher, environment) })),
    );
    const unported = starts.find(({ start }) => !start)?.call.className;
    return {
      ...describeRules(rules, environment.deployment.contextPath),
      unportedAt: unported === undefined ? undefined : () => `the rewrite rules call ${unported}, which has no port`,
      async create(runtime) {
        const calls = new Map<WrittenCall, Call>();
        for (const { call, start } of starts) if (start) calls.set(call, await start(runtime));
        const rewrite = behindStatusPath(createRewriter(rules, calls), values);
        return calls.size === 0 ? rewrite : environment.watch(declaration, rewrite);
      },
    };
  },
};

/** Version 5 is the one for `jakarta`, and 4.0 the last for `javax`. */
function isVersion5({ tomcat }: CompositeEnvironment): boolean {
  return tomcat.has('jakartaNames');
}

function readRules(
  values: Params,
  { at, params: written }: ComponentDeclaration,
  environment: CompositeEnvironment,
): WrittenRules {
  const { deployment, report } = environment;
  const fromText = (text: string, positionOf: (line: number) => Position): WrittenRules =>
    readModRewriteRules(text, positionOf, report, isVersion5(environment));
  const inline = written.find(({ name }) => name.text === 'modRewriteConfText')?.value;
  if (inline?.text) return fromText(inline.text, (line) => ({ ...inline.at, line: inline.at.line + line - 1 }));

  const name = values.confPath || (values.modRewriteConf ? '/WEB-INF/.htaccess' : '/WEB-INF/urlrewrite.xml');
  const { documentRoot } = deployment;
  const candidates = [
    ...(path.isAbsolute(name) ? [name] : []),
    ...(documentRoot === undefined ? [] : [path.join(documentRoot, path.posix.normalize(`/${name}`))]),
  ];
  const found = candidates.find((file) => fs.existsSync(file) && fs.statSync(file).isFile());
  if (found === undefined) {
    // Anywhere else, the file may well be there on the machine that runs Tomcat.
    if (documentRoot === undefined || !name.startsWith('/WEB-INF/'))
      throw new Unsupported(`reading ${quote(name)} from outside the application`, at);
    report(
      warning(
        'REWRITE_IGNORED',
        at,
        `there is no file ${quote(name)}, so nothing is rewritten`,
        'Put the rules there.',
      ),
    );
    return NO_RULES;
  }
  if (fs.statSync(found).size > MOST_BYTES) throw new Unsupported('a file of rules beyond 4 MiB', at);
  const bytes = fs.readFileSync(found);
  const file = deployment.displayName(found);
  if (values.modRewriteConf) return fromText(bytes.toString(), (line) => ({ file, line, column: 1 }));
  const faults: Finding[] = [];
  const document = readXml(bytes, file, { report: (finding) => faults.push(finding) });
  if (document && faults.length === 0)
    return readXmlRules(document.root, bytes.toString('latin1').replaceAll('\0', ''));
  throw new Unsupported(
    `running without the rules of a file that cannot be read (${faults[0]?.message})`,
    faults[0] ?? at,
  );
}

/** With one wrong rule, the library starts and runs none. */
function compileRules(written: WrittenRules, environment: CompositeEnvironment): Rules {
  let isBroken = false;
  const compile = (rule: WrittenRule): Rule[] => {
    try {
      const compiled = compileRule(rule, isVersion5(environment));
      return rule.isDisabled ? [] : [compiled];
    } catch (thrown) {
      if (thrown instanceof Unsupported) throw thrown;
      if (thrown instanceof java.UnsupportedPattern)
        throw new Unsupported(`${thrown.message}: such a pattern`, rule.at);
      isBroken = true;
      const message = `${messageOf(thrown)}, so UrlRewriteFilter runs without any of its rules`;
      environment.report(warning('REWRITE_INVALID', rule.at, message, 'Correct the rule.'));
      return [];
    }
  };
  const [inbound, outbound] = [written.inbound.flatMap(compile), written.outbound.flatMap(compile)];
  return {
    ...written,
    inbound: isBroken ? [] : inbound,
    outbound: isBroken ? [] : outbound,
    isVersion5: isVersion5(environment),
  };
}

function behindStatusPath(rewrite: DoFilter, { statusEnabled, statusPath, statusEnabledOnHosts }: Params): DoFilter {
  if (!/^(?:true)?$/i.test(statusEnabled)) return rewrite;
  const hosts = statusEnabledOnHosts.map((host) => wildcardPattern(host.toLowerCase()));
  return (request, response, chain) =>
    request.getRequestURI().startsWith(request.getContextPath() + (statusPath || '/rewrite-status')) &&
    hosts.some(({ find }) => find(request.getServerName().toLowerCase()))
      ? chain.refuse(request, response, 404, STATUS_PAGE)
      : rewrite(request, response, chain);
}
