// Finds the class behind a bean that `<context:component-scan>` supplies, so that it can be listed and ported.
import path from 'node:path';
import type { Deployment } from '../../../descriptor/deployment.js';
import { Folder } from '../../../descriptor/folder.js';
import { findSourceFolders } from '../../../descriptor/project-layout.js';
import type { XmlElement } from '../../../descriptor/xml-model.js';
import { springAntPattern } from '../ant-pattern.js';
import { tokens } from '../tokens.js';
import { springVersion } from '../version.js';
import { attribute, isElement } from './elements.js';

const STEREOTYPE = 'Component|Service|Repository|Controller|RestController|Configuration|Named';
const IN_SOURCE = new RegExp(
  `^[ \\t]*@(?:\\w+\\.)*(?:${STEREOTYPE})\\b(?:\\s*\\(\\s*(?:value\\s*=\\s*)?"([^"\\n]+)")?`,
  'm',
);
const IN_CLASS_FILE = new RegExp(`L(?:org/springframework|javax|jakarta)/[a-z/]{1,40}/(?:${STEREOTYPE});`);

/** The tag and the length of a short text constant, after an optional constant `value`. */
const NEXT_CONSTANT = /^(?:\p{Cc}{3}value)?\p{Cc}{2}(.)(.{0,255})/su;

interface Component {
  readonly className: string;
  /** The `<context:component-scan>` that finds it. */
  readonly element: XmlElement;
}

/** As `Introspector.decapitalize`: `URLFilter` keeps its capitals. */
function defaultName(className: string): string {
  const simple = className.slice(className.lastIndexOf('.') + 1);
  return /^[A-Z]{2}/.test(simple) ? simple : simple.charAt(0).toLowerCase() + simple.slice(1);
}

function nameInSource(text: string, className: string): string | undefined {
  const found = IN_SOURCE.exec(text);
  return found ? (found[1] ?? defaultName(className)) : undefined;
}

/** A compiler writes the annotation's constants one after another: its type, `value` if that is new, and the name. */
function nameInClassFile(text: string, className: string): string | undefined {
  const found = IN_CLASS_FILE.exec(text);
  if (!found) return undefined;
  const [, length = '\0', rest = ''] = NEXT_CONSTANT.exec(text.slice(found.index + found[0].length)) ?? [];
  const named = rest.slice(0, length.charCodeAt(0));
  // Without a name, what follows is the name of an attribute or a type, which starts with a capital.
  return /^[a-z][\w$.-]*$/.test(named) ? named : defaultName(className);
}

export class ComponentScan {
  readonly #scans: readonly XmlElement[];
  readonly #deployment: Deployment;
  #byName: Map<string, Component> | undefined;

  constructor(elements: readonly XmlElement[], deployment: Deployment) {
    this.#scans = elements.filter((element) => isElement(element, 'context', 'component-scan'));
    this.#deployment = deployment;
  }

  /** The sources and `WEB-INF/classes` are searched when the first bean is missing. The jars are not. */
  classOf(name: string): Component | undefined {
    if (this.#scans.length > 0) this.#byName ??= new Map(this.#components());
    return this.#byName?.get(name);
  }

  *#components(): Iterable<[string, Component]> {
    const { documentRoot } = this.#deployment;
    if (documentRoot === undefined) return;
    const roots = [
      path.join(documentRoot, 'WEB-INF', 'classes'),
      ...findSourceFolders(documentRoot).map(({ folder }) => folder),
    ];
    const packages = this.#scans.flatMap((element) =>
      tokens(attribute(element, 'base-package')?.text ?? '', /[,;\s]/)
        .filter((base) => /^[\w.*]+$/.test(base))
        .map((base) => ({ element, pattern: springAntPattern(`${base.replaceAll('.', '/')}/**/*`, springVersion()) })),
    );
    for (const root of new Set(roots)) {
      const folder = new Folder(root, () => undefined);
      for (const file of [...folder.find('.class'), ...folder.find('.java')]) {
        const written = file.replaceAll(path.sep, '/');
        const element = packages.find(({ pattern }) => pattern.matches(written))?.element;
        const text = element && folder.read(file)?.bytes.toString('latin1');
        const className = written.replace(/\.\w+$/, '').replaceAll('/', '.');
        const name = text && (file.endsWith('.java') ? nameInSource : nameInClassFile)(text, className);
        if (element && name) yield [name, { className, element }];
      }
    }
  }
}
