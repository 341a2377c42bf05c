// What is wrong with one regular expression for clients.
import { isIP, isIPv6 } from 'node:net';
import { note, warning, type Finding } from '../../core/finding.js';
import type { Position } from '../../core/position.js';
import { quote } from '../../core/printable.js';
import { javaAddress } from '../../java/addresses.js';
import type { JavaPattern } from '../../java/regex.js';
import { codeOf, contains } from '../../java/regex/char-set.js';
import {
  addressMatchedByBareDot,
  alternativesOf,
  FULL_STOP,
  isDot,
  matchesNoAddress,
} from '../../java/regex/matching-addresses.js';
import { sampleMatches } from '../../java/regex/samples.js';
import { childrenOf, mapChildren, someNode, type PatternNode } from '../../java/regex/tree.js';

/** A pattern, and how the clients that it is tried on are spelt. */
export interface Usage {
  readonly parameter: string;
  readonly at: Position;
  readonly pattern: JavaPattern;
  /** Whether `;port` follows. */
  readonly withPort: boolean;
  /** Whether a proxy's header can be the source, in which IPv6 stays as short as it was sent. */
  readonly asForwarded: boolean;
  /** Whether it is tried on the hops of a header, where a proxy may write its name. */
  readonly mayBeName?: boolean;
}

function hasLoneDot(node: PatternNode): boolean {
  return node.type === 'repeat' && isDot(node.body) ? false : isDot(node) || childrenOf(node).some(hasLoneDot);
}

function withFullStops(node: PatternNode): PatternNode {
  if (node.type === 'repeat' && isDot(node.body)) return node;
  return isDot(node) ? FULL_STOP : mapChildren(node, withFullStops);
}

/** Texts that the author of an alternative had in mind. */
function examplesOf(tree: PatternNode): string[] {
  return sampleMatches({ source: '', tree: withFullStops(tree), matchesWhole: () => true });
}

function isSpelt(address: string, { asForwarded }: Usage): boolean {
  return isIP(address) !== 0 && ((asForwarded && address !== '::1') || javaAddress(address) === address);
}

function canMatch(tree: PatternNode, examples: readonly string[], usage: Usage): boolean {
  if (!usage.withPort) {
    if (examples.some((text) => isSpelt(text, usage))) return true;
    return !matchesNoAddress({ ...usage.pattern, tree });
  }
  const hasPort = someNode(tree, (node) => node.type === 'char' && contains(node.set, codeOf(';')));
  const [address = ''] = (examples[0] ?? '').split(';');
  return hasPort && !/[,/]/.test(address) && (!isIPv6(address) || isSpelt(address, usage));
}

/** `::1` is harmless beside `0:0:0:0:0:0:0:1`, as in Tomcat's own manager. */
function alsoMatchesLongForm(example: string, { pattern }: Usage): boolean {
  const [address = '', ...port] = example.split(';');
  return isIPv6(address) && pattern.matchesWhole([javaAddress(address), ...port].join(';'));
}

/** The pattern for a range that ends between two numbers. For any other, an example has to do. */
function rangeAsPattern(example: string): string {
  const [, address = '192.0.2.0', bits = '24'] = /^(\d+(?:\.\d+){3})\/(8|16|24|32)$/.exec(example) ?? [];
  const numbers = address.split('.').map((number, index) => (index < Number(bits) / 8 ? number : String.raw`\d+`));
  return `${address}/${bits} as ${numbers.join(String.raw`\.`)}`;
}

function fixFor(example: string, { pattern: { source }, withPort }: Usage): string {
  const [address = ''] = example.split(';');
  if (example.includes('\\')) return 'XML is not a Java string: write each backslash once.';
  if (/\/\d/.test(example)) return `It is a regular expression, not a CIDR range: write ${rangeAsPattern(example)}.`;
  if (example.includes(',')) return 'It is one regular expression: join the addresses with |, not with commas.';
  if (/\s/.test(example)) return 'White space is part of the pattern: remove it, and join the addresses with |.';
  if (withPort && !example.includes(';'))
    return String.raw`Under addConnectorPort, end each alternative with ;\d+ or a port.`;
  if (!withPort && /;\d/.test(example)) return 'Remove the port, or on a valve set addConnectorPort="true".';
  if (isIPv6(address)) {
    const spelt = javaAddress(address);
    return `Java writes ${isIPv6(spelt) ? 'all eight groups, in lower case' : 'a mapped address as IPv4'}: ${spelt}.`;
  }
  if (/:.*:/.test(address)) return 'Java writes all eight groups of IPv6, in lower case and with no "::".';
  if (/^[\d.]+$/.test(example) || source.includes(String.raw`\.*`)) {
    return String.raw`It has to match all four numbers: for a network, write 192\.0\.2\.\d+.`;
  }
  return 'It is compared with the IP address, never with a host name: correct it, or remove it.';
}

export function* deadAlternatives(usage: Usage): Iterable<Finding> {
  const { parameter, at, pattern } = usage;
  const alternatives = alternativesOf(pattern.tree);
  for (const tree of alternatives) {
    const examples = examplesOf(tree);
    const [example = ''] = examples;
    if (example === '' || alsoMatchesLongForm(example, usage) || canMatch(tree, examples, usage)) continue;
    const subject = alternatives.length > 1 ? `the alternative for ${quote(example)}` : quote(pattern.source);
    const message = `${subject} in ${parameter} matches no address${usage.withPort ? ' with its port' : ''}`;
    const severity = usage.mayBeName && /^[a-z][\w.-]*$/i.test(example) ? note : warning;
    yield severity('ADDRESS_NEVER_MATCHES', at, message, fixFor(example, usage));
  }
}

/** `[1-25]` may be meant as it reads. Nobody who means single digits lists them out of order, or twice. */
export function* numbersInBrackets({ parameter, at, pattern }: Usage): Iterable<Finding> {
  for (const [written, from = '', to = ''] of pattern.source.matchAll(/(?<!\\)\[(\d{1,3})-(\d{2,3})\]/g)) {
    const digits = (from + to).split('');
    if (digits.every((digit, index) => index === 0 || digit > (digits[index - 1] ?? ''))) continue;
    const message = `${written} in ${parameter} matches one digit, not the numbers from ${from} to ${to}`;
    const fix = String.raw`Write a range digit by digit, as in 1\d\d|200, or write \d+ for any number.`;
    yield warning('ADDRESS_NEVER_MATCHES', at, message, fix);
    return;
  }
}

export function* bareDotsInAddresses({ parameter, at, pattern }: Usage): Iterable<Finding> {
  const stranger = someNode(pattern.tree, isDot) ? addressMatchedByBareDot(pattern) : undefined;
  if (stranger !== undefined) yield bareDot(parameter, at, stranger);
}

export function* bareDotsInNames({ parameter, at, pattern }: Usage): Iterable<Finding> {
  const names = alternativesOf(pattern.tree).filter((tree) => hasLoneDot(tree) && !isIP(examplesOf(tree)[0] ?? ''));
  const [stranger] = names.flatMap((tree) => sampleMatches({ ...pattern, tree }, 1));
  if (stranger !== undefined) yield bareDot(parameter, at, stranger);
}

function bareDot(parameter: string, at: Position, stranger: string): Finding {
  const message = `${parameter} also matches ${quote(stranger)}, because a dot stands for any character`;
  return warning('ADDRESS_DOT_UNESCAPED', at, message, String.raw`Write each dot as \., and any number as \d+.`);
}
