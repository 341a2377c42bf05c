// What guards each URL pattern, and what keeps it from running on Node.
import { groupBy } from '../core/grouping.js';
import { DEFAULT_SERVLET_CLASS, JSP_SERVLET_CLASS } from '../descriptor/model.js';
import { policiesOf, type Component } from './components.js';
import type { ChainEntry } from './mappings.js';
import { samplePathOf } from './sample-paths.js';
import { PROTECTIONS, type PageEntry, type PathEntry, type PathStep, type Protection } from './report.js';
import { summaryOf } from './summaries.js';
import { OTHER_METHODS, USUAL_METHODS, type Survey, type PathChain } from './survey.js';

export function pathsOf(survey: Survey, pages: readonly PageEntry[]): PathEntry[] {
  const { plan } = survey;
  const declared = survey.chains.filter(({ isDeclared }) => isDeclared);
  const extensions = [...new Set(pages.flatMap(({ path }) => /\.jspx?$/.exec(path)?.[0] ?? []))];
  const jsps = extensions
    .filter((extension) => !declared.some(({ label }) => label === `*${extension}`))
    .map((extension) => survey.chainOf(samplePathOf(`*${extension}`, true)));
  const servlets = new Map(plan.servlets.map((servlet) => [servlet.declaration, servlet]));
  const deadPages = pages.filter(({ status }) => status === 'unported').map(({ path }) => path);
  const entries = [...declared, ...jsps].map((chain) => {
    const servlet = chain.route.servlet && servlets.get(chain.route.servlet);
    const { name } = servlet?.declaration ?? {};
    const isJsp = deadPages.some((page) => leadsToPage(chain, page));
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

/** A page under `WEB-INF` counts for its extension, since any servlet may forward to it. */
function leadsToPage({ label, route: { servlet, path } }: PathChain, page: string): boolean {
  if (servlet?.jspFile) return servlet.jspFile.text === page;
  if (label.startsWith('*.')) return page.endsWith(label.slice(1));
  const servesFiles = [DEFAULT_SERVLET_CLASS, JSP_SERVLET_CLASS].includes(servlet?.className.text ?? '');
  if (!label.endsWith('/*')) return servesFiles && page === path;
  return servesFiles && label !== '/*' && page.startsWith(label.slice(0, -1));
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
