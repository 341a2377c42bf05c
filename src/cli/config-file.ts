import path from 'node:path';
import type { Command, Option } from 'commander';
import { findModule } from '../container/classes/packages.js';
import { UsageError } from '../core/errors.js';
import { FLAG, oneOf, optionFault, OPTIONS, TEXT_OR_NUMBER, type OptionType } from '../core/option-check.js';
import type { Options } from '../core/options.js';
import { messageOf, quote } from '../core/printable.js';
import { readJsonObject, type Member } from './json-file.js';

/** Commander's names for the flags that are spelt otherwise than their options. */
const FLAG_NAMES = new Map([
  ['properties', 'D'],
  ['extensions', 'extension'],
  ['URIEncoding', 'uriEncoding'],
]);
const BRIDGE_LISTS = ['share', 'role', 'unlisted', 'frontController'] as const;
const NOT_IN_A_FILE = ['config', 'log', 'onRefusal', ...FLAG_NAMES.values()];

/** Gives a command the settings of a file, wherever a flag or the environment has not spoken. */
export function applyConfigFile(file: string, command: Command): void {
  const serving = servingFlags(command);
  const known = new Map([...OPTIONS, ...[...serving].map(([name, flag]) => [name, typeOf(flag)] as const)]);
  for (const name of NOT_IN_A_FILE) known.delete(name);
  const members = readJsonObject(file);
  const faults = members.flatMap(({ name, value, place }) => {
    const fault = optionFault(name, value, known);
    return fault === undefined ? [] : `${place}: ${fault}`;
  });
  if (faults.length > 0) throw new UsageError(faults.join('\n'));

  const folder = path.dirname(file);
  const written: Options = Object.fromEntries(members.map(({ name, value }) => [name, value]));
  const combined = combine(relativeTo(folder, written), command.opts());
  for (const [name, value] of Object.entries(combined)) command.setOptionValueWithSource(name, value, 'config');
  for (const member of members) {
    const flag = serving.get(member.name);
    const name = FLAG_NAMES.get(member.name) ?? member.name;
    // The other commands check the server's settings too, so that `check` finds what would stop `serve`.
    const value = flag ? readAsFlag(member, flag, folder) : member.value;
    const isFree = (command.getOptionValueSource(name) ?? 'default') === 'default';
    if (isFree && (!flag || command.name() === 'serve')) command.setOptionValueWithSource(name, value, 'config');
  }
}

/** The flags of `serve` that are no options of the library, by their camel-case names. */
function servingFlags({ parent }: Command): Map<string, Option> {
  const flags = parent?.commands.find((command) => command.name() === 'serve')?.options ?? [];
  return new Map(flags.map((flag) => [flag.attributeName(), flag] as const).filter(([name]) => !OPTIONS.has(name)));
}

function typeOf({ required, optional, argChoices }: Option): OptionType {
  if (argChoices) return oneOf(argChoices);
  if (!optional) return required ? TEXT_OR_NUMBER : FLAG;
  return { wanted: 'a value, or true', accepts: (value) => FLAG.accepts(value) || TEXT_OR_NUMBER.accepts(value) };
}

function readAsFlag({ name, value, place }: Member, flag: Option, folder: string): unknown {
  if (typeof value === 'boolean') return value;
  const text = /[<[](?:file|dir)[>\]]/.test(flag.flags) ? inFolder(folder, String(value)) : String(value);
  try {
    return flag.parseArg ? flag.parseArg<unknown>(text, undefined) : text;
  } catch (thrown) {
    throw new UsageError(`${place}: ${quote(name)} is invalid. ${messageOf(thrown)}`);
  }
}

/** Lists and tables add up. For one name, a flag's `--bind` or `--skip` beats either in the file. */
function combine(
  file: Options,
  flags: Options & { readonly D?: Options['properties']; readonly extension?: Options['extensions'] },
): object {
  const { bind = {}, skip = [] } = flags;
  const bound = Object.entries(file.bind ?? {}).filter(([name]) => !skip.includes(name));
  const skipped = (file.skip ?? []).filter((name) => !Object.hasOwn(bind, name));
  return {
    conf: flags.conf ?? file.conf,
    D: { ...file.properties, ...flags.D },
    classes: [flags.classes ?? [], file.classes ?? []].flat(),
    extension: [...(flags.extension ?? []), ...(file.extensions ?? [])],
    bind: { ...Object.fromEntries(bound), ...bind },
    skip: [...new Set([...skipped, ...skip])],
    withTomcat: flags.withTomcat ?? file.withTomcat,
    bridgeKey: flags.bridgeKey ?? file.bridgeKey,
    route: { ...file.route, ...flags.route },
    ...Object.fromEntries(BRIDGE_LISTS.map((name) => [name, [...(file[name] ?? []), ...(flags[name] ?? [])]])),
  };
}

function relativeTo(folder: string, options: Options): Options {
  const { classes = [], extensions = [] } = options;
  const located = (written?: string): string | undefined =>
    written === undefined ? undefined : inFolder(folder, written);
  const targetsOf = (option: 'bind' | 'route'): Record<string, string> =>
    Object.fromEntries(
      Object.entries(options[option] ?? {}).map(([name, target]) => {
        if (typeof target === 'string') return [name, targetIn(folder, target)] as const;
        throw new UsageError(`--config: the target that "${option}" gives ${quote(name)} has to be a string`);
      }),
    );
  return {
    ...options,
    conf: located(options.conf),
    withTomcat: located(options.withTomcat),
    bridgeKey: located(options.bridgeKey),
    classes: [classes].flat().map((each) => inFolder(folder, each)),
    extensions: extensions.map((each) => (typeof each === 'string' ? targetIn(folder, each) : each)),
    bind: targetsOf('bind'),
    route: targetsOf('route'),
  };
}

function inFolder(folder: string, written: string): string {
  return path.isAbsolute(written) ? written : path.join(folder, written);
}

/** A module is looked for from the file's folder. A URL or a class name stays as it is. */
function targetIn(folder: string, target: string): string {
  if (/^https?:\/\//i.test(target)) return target;
  return findModule(target, folder) ?? (/^\.|\.[cm]?[jt]s$/.test(target) ? path.resolve(folder, target) : target);
}
