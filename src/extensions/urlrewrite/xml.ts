// Reads `urlrewrite.xml`.
import { java, type XmlElement } from '../api/index.js';
import { Unsupported, type WrittenCall, type WrittenRule, type WrittenRules } from './written.js';

function attribute(element: XmlElement | undefined, name: string): string | undefined {
  const text = element?.attributes.find((each) => each.name.text === name)?.value.text;
  return (text && java.trim(text)) || undefined;
}

function says(element: XmlElement | undefined, name: string, word: string): boolean {
  return attribute(element, name)?.toLowerCase() === word;
}

/** At any depth, as the library looks for them. */
function descendants({ children }: XmlElement, name: string): XmlElement[] {
  return children.flatMap((child) => [...(child.name === name ? [child] : []), ...descendants(child, name)]);
}

function textOf(element: XmlElement | undefined): string | undefined {
  return element?.content.text || undefined;
}

/** @param source The file's text, for what the tree does not show. */
export function readXmlRules(root: XmlElement, source: string): WrittenRules {
  const markup = source.replace(/<!--.*?(?:-->|$)/gs, '');
  if (
    /<(?:from|to|condition|set)\b[^<>]*>[^<]*<!(?:\[CDATA\[|--)/.test(source.replace(/^\s*<!--.*?(?:-->|$)/gms, ''))
  ) {
    throw new Unsupported(
      'a CDATA section or a comment inside a value, which the library reads only up to there,',
      root.at,
    );
  }
  // Up to version 3.0, the DTD makes each rule the last.
  const isLastByDefault = /"-\/\/tuckey\.org\/\/DTD UrlRewrite (?:[12]\.|3\.0)/.test(markup);
  const named = (...names: string[]): XmlElement[] => root.children.filter(({ name }) => names.includes(name));
  const [handler] = named('catch');
  if (handler) throw new Unsupported('<catch>', handler.at);
  const read = (element: XmlElement): WrittenRule =>
    element.name === 'class-rule' ? readClassRule(element) : readRule(element, root, isLastByDefault);
  return {
    inbound: named('rule', 'class-rule').map(read),
    outbound: named('outbound-rule').map(read),
    usesQuery: says(root, 'use-query-string', 'true'),
    usesContext: says(root, 'use-context', 'true'),
    decodeUsing: attribute(root, 'decode-using'),
  };
}

function readRule(rule: XmlElement, root: XmlElement, isLastByDefault: boolean): WrittenRule {
  const [[from], [to], [gzip]] = [descendants(rule, 'from'), descendants(rule, 'to'), descendants(rule, 'gzip')];
  const isOutbound = rule.name === 'outbound-rule';
  if (gzip) throw new Unsupported('<gzip>', gzip.at);
  if (to && !isOutbound && attribute(to, 'context')) throw new Unsupported('a forward to another application', to.at);
  return {
    at: rule.at,
    from: textOf(from),
    isCaseSensitive: says(from, 'casesensitive', 'true'),
    isWildcard: attribute(rule, 'match-type')
      ? says(rule, 'match-type', 'wildcard')
      : says(root, 'default-match-type', 'wildcard'),
    isDisabled: says(rule, 'enabled', 'false'),
    conditions: descendants(rule, 'condition').map((condition) => ({
      type: attribute(condition, 'type'),
      name: attribute(condition, 'name'),
      operator: attribute(condition, 'operator'),
      next: attribute(condition, 'next'),
      value: textOf(condition),
      isCaseSensitive: says(condition, 'casesensitive', 'true'),
    })),
    sets: descendants(rule, 'set').map((set) => ({
      type: attribute(set, 'type'),
      name: attribute(set, 'name'),
      value: textOf(set),
    })),
    runs: descendants(rule, 'run').map((run) => readCall(run, 'run')),
    to: textOf(to),
    type: isOutbound ? undefined : attribute(to, 'type'),
    isLast: attribute(to, 'last') ? says(to, 'last', 'true') : isLastByDefault,
    appendsQuery: !isOutbound && says(to, 'qsappend', 'true'),
    encodes: isOutbound ? !says(to, 'encode', 'false') : says(to, 'encode', 'true'),
    isAfterEncoding: says(rule, 'encodefirst', 'true'),
  };
}

function readClassRule(rule: XmlElement): WrittenRule {
  const isLast = !says(rule, 'last', 'false');
  return { at: rule.at, conditions: [], sets: [], runs: [], matcher: readCall(rule, 'matches'), isLast };
}

function readCall(call: XmlElement, usualMethod: string): WrittenCall {
  const method = attribute(call, 'method') ?? usualMethod;
  if (method.includes('(')) throw new Unsupported('a method with a list of parameters', call.at);
  if (says(call, 'jsonhandler', 'true')) throw new Unsupported('jsonhandler', call.at);
  const params = descendants(call, 'init-param').map((param): [string, string] => [
    textOf(descendants(param, 'param-name')[0]) ?? '',
    textOf(descendants(param, 'param-value')[0]) ?? '',
  ]);
  const isNewEachTime = says(call, 'neweachtime', 'true');
  return { at: call.at, className: attribute(call, 'class') ?? '', method, isNewEachTime, params: new Map(params) };
}
