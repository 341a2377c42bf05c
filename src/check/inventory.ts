// What runs on Node today and what is left to port, by class and by path.
import type { Plan } from '../container/plan/plan.js';
import { groupBy } from '../core/grouping.js';
import { Folder } from '../descriptor/folder.js';
import { JSP_SERVLET_CLASS } from '../descriptor/model.js';
import { policiesOf, type Component } from './components.js';
import type { ChainEntry } from './mappings.js';
import { samplePathOf } from './sample-paths.js';
import { PROTECTIONS, type ClassEntry, type PathEntry, type PathStep, type Protection } from './report.js';
import { summaryOf } from './summaries.js';
import { OTHER_METHODS, USUAL_METHODS, type Survey, type PathChain } from './survey.js';

export function classesOf({ classes }: Plan): ClassEntry[] {
  const groups = groupBy(classes, ({ kind, status, declaration }) => `${kind} ${status} ${declaration.className.text}`);
  return [...groups.values()].flatMap((group) =>
    group.slice(0, 1).map(({ kind, status, declaration }) => ({
      name: declaration.className.text,
      kind,
      status,
      declaredAs: group.map((each) => each.declaration.name.text),
    })),
  );
}

export function pathsOf(survey: Survey): PathEntry[] {
  const { plan } = survey;
  const declared = survey.chains.filter(({ isDeclared }) => isDeclared);
  const hasJsps = hasJspFiles(plan);
  const jsps =
    hasJsps && !declared.some(({ label }) => label === '*.jsp') ? [survey.chainOf(samplePathOf('*.jsp', true))] : [];
  const servlets = new Map(plan.servlets.map((servlet) => [servlet.declaration, servlet]));
  const entries = [...declared, ...jsps].map((chain) => {
    const servlet = chain.route.servlet && servlets.get(chain.route.servlet);
    const { name, className, jspFile } = servlet?.declaration ?? {};
    const isJsp = servlet?.status === 'built-in' && className?.text === JSP_SERVLET_CLASS && (hasJsps || jspFile);
    const steps = chain.steps.map((step) => stepOf(chain, step, survey.methods));
    const unported = plan.migration?.reasonsFor(chain.route) ?? [
      ...(chain.demands.size > 0 && !plan.security ? ['the login'] : []),
      ...chain.steps.flatMap(({ component }) => unportedPart(component, chain) ?? []),
      ...(servlet?.status === 'unported' ? [servlet.declaration.className.text] : isJsp ? ['JSPs'] : []),
    ];
    const protection = PROTECTIONS.find((it) => steps.some((step) => step.protection === it)) ?? 'unguarded';
    return { label: chain.label, entry: { steps, servlet: name?.text ?? null, protection, unported } };
  });
  const groups = groupBy(entries, ({ entry: { steps, servlet, unported } }) =>
    [servlet, ...unported, ...steps.map(({ name, summary }) => `${name} ${summary}`)].join('\n'),
  );
  return [...groups.values()].flatMap((group) =>
    group.slice(0, 1).map(({ entry }) => ({ patterns: group.map(({ label }) => label), ...entry })),
  );
}

function hasJspFiles({ deployment: { documentRoot } }: Plan): boolean {
  return documentRoot !== undefined && new Folder(documentRoot, () => undefined).find('.jsp').length > 0;
}

function unportedPart({ status, declaration, unportedAt }: Component, { route }: PathChain): string | undefined {
  return status === 'unported' ? declaration.className.text : unportedAt?.(route.path);
}

function stepOf(chain: PathChain, step: ChainEntry, methods: readonly string[]): PathStep {
  const { kind, declaration, status } = step.component;
  return {
    name: declaration.name.text,
    kind: kind === 'front' ? 'filter' : kind,
    class: kind === 'constraints' ? null : declaration.className.text,
    status,
    protection: protectionOf(chain, step.component),
    summary: summaryOf(chain, step, methods),
    file: declaration.at.file,
    line: declaration.at.line,
  };
}

function protectionOf({ demands }: PathChain, component: Component): Protection {
  const { guards, obeysReportOnly } = component.traits;
  if (!guards) return 'unguarded';
  if (component.kind !== 'constraints') {
    const [rule] = policiesOf(component, 'address');
    if (rule) return rule.deny.value && !rule.allow.value ? 'screened' : 'restricted';
    return obeysReportOnly ? 'screened' : 'unknown';
  }
  const isOpen = (method: string): boolean => (demands.get(method)?.access.kind ?? 'everyone') === 'everyone';
  if (isOpen('GET') && isOpen('POST')) return 'screened';
  return [...USUAL_METHODS, OTHER_METHODS].some((method) => method !== 'OPTIONS' && isOpen(method))
    ? 'partly'
    : 'restricted';
}
