import type { Jar } from '../archive/jar.js';
import type { LibraryJar } from '../archive/library.js';
import type { Folder } from '../folder.js';
import type { AnnotatedPort } from '../ports/port-annotations.js';
import type { Source } from '../read-descriptor.js';
import type { Reading } from '../reading.js';
import { attributeOf, readDocument } from '../web/document.js';
import { ClassIndex } from './class-index.js';
import type { JavaClass } from './java-class.js';
import { mayDeclareGuard } from './known-classes.js';

/** What an application has besides its class files and jars. */
export interface LooseCode {
  readonly written: readonly JavaClass[];
  readonly ports: readonly AnnotatedPort[];
}

/** The concrete classes of an application, from its sources, class files, ports and jars. */
export class ApplicationClasses {
  readonly index: ClassIndex;
  /** Those outside the jars, in the order of their names. A class that has a source and a class file comes twice. */
  readonly own: readonly JavaClass[];
  readonly #packed = new Map<string, JavaClass[]>();

  constructor(
    private readonly library: readonly LibraryJar[],
    loose: LooseCode,
    private readonly reading: Reading,
  ) {
    const { application, report } = reading;
    const { root } = application;
    const jars = library.map(({ jar }) => jar);
    const index = (this.index = new ClassIndex(jars, report));
    const { written } = loose;
    for (const type of written) index.add(type);
    const compiled = filesOf(root?.at('WEB-INF/classes'), '.class').map((source) => index.addCompiled(source));
    const ports = loose.ports.map((port) => index.annotate(port));
    const originals = [...written, ...compiled]
      .filter(isConcrete)
      .filter(({ name }) => !ports.some((port) => port.name === name));
    this.own = [...ports, ...originals].sort((one, other) =>
      one.name < other.name ? -1 : Number(one.name > other.name),
    );
  }

  /** A jar is read only when it is asked for. */
  packedIn(name: string): JavaClass[] {
    const member = this.library.find((each) => each.name === name);
    const classes = this.#packed.get(name) ?? (member ? this.#read(member.jar) : []);
    this.#packed.set(name, classes);
    return classes;
  }

  /** None if the jar's fragment is `metadata-complete`. Its problems were reported when it was merged. */
  annotatedIn(name: string): JavaClass[] {
    const fragment = this.library.find((each) => each.name === name)?.fragment;
    const document = fragment && readDocument(fragment, 'web-fragment', { ...this.reading, report: () => {} });
    return document && attributeOf(document, 'metadata-complete') === 'true' ? [] : this.packedIn(name);
  }

  #read(jar: Jar): JavaClass[] {
    const names = jar.names().filter(mayDeclareGuard);
    return Array.from(jar.readEach(names), (source) => this.index.addCompiled(source)).filter(isConcrete);
  }
}

function filesOf(folder: Folder | undefined, ending: string): Source[] {
  return folder?.find(ending).flatMap((file) => folder.read(file) ?? []) ?? [];
}

function isConcrete(type: JavaClass | undefined): type is JavaClass {
  return type?.isConcrete ?? false;
}
