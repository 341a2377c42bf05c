import { error, type Report } from '../../core/finding.js';
import { startOf, type Located } from '../../core/position.js';
import { quote } from '../../core/printable.js';
import { hashSetOrder } from '../../java/strings.js';
import type { XmlElement } from '../xml-model.js';
import { ElementReader, elementsAt } from './element-reader.js';
import type { Layer } from './layer.js';

/** A jar of `WEB-INF/lib`. One without a `web-fragment.xml` still has a place in the order. */
export interface Fragment {
  readonly jar: string;
  readonly root: XmlElement | undefined;
  readonly layer: Layer;
}

interface Entry extends Fragment {
  readonly name: Located;
  /** The children of `<before>` and of `<after>`. */
  readonly before: readonly XmlElement[];
  readonly after: readonly XmlElement[];
}

/** The fragments that count, in the order in which they are merged. */
export function orderFragments(
  fragments: readonly Fragment[],
  absolute: XmlElement | undefined,
  report: Report,
): Fragment[] {
  const read = new ElementReader(report);
  const entries = new Map<string, Entry>();
  for (const fragment of fragments) {
    const entry = readEntry(fragment, read);
    const namesake = entries.get(entry.name.text);
    if (namesake && !absolute)
      read.duplicate(`the fragment ${quote(entry.name.text)}`, entry.name.at, namesake.name.at);
    entries.set(namesake ? entry.jar : entry.name.text, entry);
  }
  return absolute ? orderAbsolutely(entries, absolute) : orderRelatively(entries, report);
}

function readEntry(fragment: Fragment, read: ElementReader): Entry {
  const { root } = fragment;
  const ordering = root && read.only(root, 'ordering');
  const side = (name: string): XmlElement[] =>
    ordering ? elementsAt(ordering, name).flatMap(({ children }) => children) : [];
  const name = (root && read.only(root, 'name')?.content) ?? {
    text: fragment.jar,
    at: root?.at ?? startOf(fragment.jar),
  };
  return { ...fragment, name, before: side('before'), after: side('after') };
}

function namesIn(elements: readonly XmlElement[]): string[] {
  return elements.filter(({ name }) => name === 'name').map(({ content }) => content.text);
}

function orderAbsolutely(entries: ReadonlyMap<string, Entry>, { children }: XmlElement): Fragment[] {
  const listed = new Set(namesIn(children));
  const others = hashSetOrder(entries.keys()).filter((name) => !listed.has(name));
  const names = children.flatMap((child) => (child.name === 'others' ? others : namesIn([child])));
  return [...new Set(names)].flatMap((name) => entries.get(name) ?? []);
}

/** Where the fragments leave the order open, Tomcat's changes from start to start. Here it is that of the jars. */
function orderRelatively(entries: ReadonlyMap<string, Entry>, report: Report): Fragment[] {
  const all = [...entries.values()];
  const earlier = new Map(all.map((entry) => [entry, new Set<Entry>()]));
  const later = new Map(all.map((entry) => [entry, new Set<Entry>()]));
  const named = (elements: readonly XmlElement[]): Entry[] =>
    namesIn(elements).flatMap((name) => entries.get(name) ?? []);
  const link = (first: Entry, second: Entry): void => {
    later.get(first)?.add(second);
    earlier.get(second)?.add(first);
  };
  for (const entry of all) {
    for (const other of named(entry.before)) link(entry, other);
    for (const other of named(entry.after)) link(other, entry);
  }

  const hasOthers = (elements: readonly XmlElement[]): boolean => elements.some(({ name }) => name === 'others');
  const head = withAllLinked(
    all.filter(({ before }) => hasOthers(before)),
    earlier,
  );
  const tail = withAllLinked(
    all.filter(({ after }) => hasOthers(after)),
    later,
  );
  const groups = [
    all.filter((entry) => head.has(entry) && !tail.has(entry)),
    all.filter((entry) => !head.has(entry) && !tail.has(entry)),
    all.filter((entry) => tail.has(entry) && !head.has(entry)),
  ];
  const ordered = new Set<Entry>();
  for (const group of groups) addWhenReady(group, earlier, ordered);
  const unplaced = all.filter((entry) => !ordered.has(entry));
  if (unplaced[0]) {
    const message = `no order satisfies the <ordering> of ${unplaced.map(({ name }) => quote(name.text)).join(', ')}`;
    report(error('FRAGMENTS_UNORDERED', unplaced[0].name.at, message, 'Give web.xml an <absolute-ordering>.'));
  }
  return [...ordered, ...unplaced];
}

function withAllLinked(start: readonly Entry[], links: ReadonlyMap<Entry, ReadonlySet<Entry>>): Set<Entry> {
  const reached = new Set(start);
  for (const entry of reached) for (const linked of links.get(entry) ?? []) reached.add(linked);
  return reached;
}

/** In rounds, each of which takes the entries whose predecessors were all placed before it. */
function addWhenReady(
  group: readonly Entry[],
  earlier: ReadonlyMap<Entry, ReadonlySet<Entry>>,
  ordered: Set<Entry>,
): void {
  const isReady = (entry: Entry): boolean =>
    !ordered.has(entry) && [...(earlier.get(entry) ?? [])].every((other) => ordered.has(other));
  for (let ready = group.filter(isReady); ready.length > 0; ready = group.filter(isReady)) {
    for (const entry of ready) ordered.add(entry);
  }
}
