// The requests that a browser could make from a page: its links, its resources and its forms.
import { parse, type DefaultTreeAdapterTypes } from 'parse5';
import { UTF_8 } from '../../java/charsets.js';
import { PASSWORD, USER_NAME } from '../scenario.js';
import type { Reply } from '../sides/side.js';
import { charsetOf, textOf, typeOf } from './content.js';

type Element = DefaultTreeAdapterTypes.Element;
type Field = readonly [name: string, value: string];

export interface Link {
  readonly method: 'GET' | 'POST';
  /** As written in the page. */
  readonly href: string;
  /** A form's fields, encoded. */
  readonly fields?: string;
  /** `login` has one password field. `unsendable` uploads a file, or has a password field and is no login. */
  readonly form?: 'plain' | 'login' | 'unsendable';
}

const URL_ATTRIBUTES: ReadonlyMap<string, string> = new Map([
  ...['a', 'area', 'link'].map((tag) => [tag, 'href'] as const),
  ...['img', 'script', 'iframe', 'frame', 'source', 'embed'].map((tag) => [tag, 'src'] as const),
]);
const SAMPLE_TEXT = 'parity';
const SAMPLES: ReadonlyMap<string, string> = new Map([
  ['number', '1'],
  ['range', '1'],
  ['email', 'parity@example.com'],
  ['url', 'https://example.com/'],
  ['date', '2020-02-02'],
  ['time', '10:20'],
  ['hidden', ''],
]);
const NOT_SENT = ['submit', 'image', 'button', 'reset', 'file'];
const MOST_BUTTONS = 4;

/** In document order. A page may nest too deeply for recursion. */
function elementsIn(root: DefaultTreeAdapterTypes.ParentNode): Element[] {
  const found: Element[] = [];
  const waiting = root.childNodes.toReversed();
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    if (!('tagName' in node)) continue;
    found.push(node);
    for (const child of node.childNodes.toReversed()) waiting.push(child);
  }
  return found;
}

function attribute({ attrs }: Element, name: string): string | undefined {
  return attrs.find((each) => each.name === name)?.value;
}

function textIn({ childNodes }: Element): string {
  return childNodes.map((node) => ('value' in node ? node.value : '')).join('');
}

function typeOfControl(control: Element): string {
  const byDefault = control.tagName === 'button' ? 'submit' : control.tagName === 'input' ? 'text' : control.tagName;
  return attribute(control, 'type')?.toLowerCase() ?? byDefault;
}

/** What the page has filled in, or else a sample. Of a group with nothing ticked, the first is. */
function valueOf(control: Element, controls: readonly Element[]): string | undefined {
  const type = typeOfControl(control);
  if (NOT_SENT.includes(type)) return undefined;
  if (control.tagName === 'select') {
    const options = elementsIn(control).filter(({ tagName }) => tagName === 'option');
    const option = options.find((each) => attribute(each, 'selected') !== undefined) ?? options[0];
    return option && (attribute(option, 'value') ?? textIn(option).trim());
  }
  if (type === 'checkbox' || type === 'radio') {
    const group = controls.filter((each) => attribute(each, 'name') === attribute(control, 'name'));
    const ticked = group.filter((each) => attribute(each, 'checked') !== undefined);
    const isSent = ticked.length > 0 ? ticked.includes(control) : group[0] === control;
    return isSent ? (attribute(control, 'value') ?? 'on') : undefined;
  }
  const written = control.tagName === 'textarea' ? textIn(control) : attribute(control, 'value');
  return written || (SAMPLES.get(type) ?? SAMPLE_TEXT);
}

function submissionsOf(form: Element, all: readonly Element[], encode: (text: string) => string): Link[] {
  const controls = all.filter((each) => attribute(each, 'name') && attribute(each, 'disabled') === undefined);
  const passwords = controls.filter((each) => typeOfControl(each) === 'password');
  const texts = controls.filter((each) => ['text', 'email'].includes(typeOfControl(each)));
  const isLogin = passwords.length === 1 && texts.length === 1;
  const isMultipart = attribute(form, 'enctype')?.toLowerCase().startsWith('multipart/') ?? false;
  const kind = isMultipart || (passwords.length > 0 && !isLogin) ? 'unsendable' : isLogin ? 'login' : 'plain';
  const fields = controls.flatMap((control): Field[] => {
    const secret = isLogin && (control === passwords[0] ? PASSWORD : control === texts[0] && USER_NAME);
    const value = valueOf(control, controls);
    return value === undefined ? [] : [[encode(attribute(control, 'name') ?? ''), secret || encode(value)]];
  });
  const buttons = controls.filter((each) => typeOfControl(each) === 'submit').slice(0, isLogin ? 1 : MOST_BUTTONS);
  const pressed = buttons.map((it): Field[] => [
    [encode(attribute(it, 'name') ?? ''), encode(attribute(it, 'value') ?? '')],
  ]);
  return (pressed.length > 0 ? pressed : [[]]).map((button) => ({
    method: attribute(form, 'method')?.toUpperCase() === 'POST' ? 'POST' : 'GET',
    href: attribute(form, 'action') ?? '',
    fields: [...fields, ...button].map((field) => field.join('=')).join('&'),
    form: kind,
  }));
}

/** A control belongs to the last form before it, which also holds where a `<form>` stands inside a `<table>`. */
function formsIn(elements: readonly Element[]): Map<Element, Element[]> {
  const forms = new Map<Element, Element[]>();
  let open: Element[] | undefined;
  let inside: ReadonlySet<Element> | undefined;
  for (const element of elements) {
    if (element.tagName === 'form') {
      forms.set(element, (open = []));
      inside = element.childNodes.length > 0 ? new Set(elementsIn(element)) : undefined;
    } else if (/^(?:input|select|textarea|button)$/.test(element.tagName) && (inside?.has(element) ?? true)) {
      open?.push(element);
    }
  }
  return forms;
}

function hrefOf(element: Element): string | undefined {
  if (element.tagName === 'meta' && attribute(element, 'http-equiv')?.toLowerCase() === 'refresh') {
    return /url\s*=\s*['"]?([^'"]*)/i.exec(attribute(element, 'content') ?? '')?.[1];
  }
  const name = URL_ATTRIBUTES.get(element.tagName);
  return name && attribute(element, name);
}

export interface PageLinks {
  /** The page's `<base href>`. */
  readonly base?: string;
  readonly links: readonly Link[];
}

function readLinks(reply: Reply): PageLinks {
  const redirects = (reply.headers['location'] ?? []).map((href): Link => ({ method: 'GET', href }));
  if (!/html/.test(typeOf(reply) || 'html')) return { links: redirects };
  const elements = elementsIn(parse(textOf(reply)));
  const charset = charsetOf(reply) ?? UTF_8;
  const encode = (text: string): string =>
    text.replace(/[^\w.~-]+/g, (run) => charset.encode(run).toString('hex').toUpperCase().replace(/../g, '%$&'));
  const base = elements.find(({ tagName }) => tagName === 'base');
  const links = [
    ...redirects,
    ...elements.flatMap((element) => hrefOf(element) ?? []).map((href): Link => ({ method: 'GET', href })),
    ...[...formsIn(elements)].flatMap(([form, controls]) => submissionsOf(form, controls, encode)),
  ];
  return { base: base && attribute(base, 'href'), links };
}

const known = new WeakMap<Reply, PageLinks>();

export function linksIn(reply: Reply): PageLinks {
  const links = known.get(reply) ?? readLinks(reply);
  known.set(reply, links);
  return links;
}
