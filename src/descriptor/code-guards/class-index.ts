import { error, warning, type Report } from '../../core/finding.js';
import { startOf } from '../../core/position.js';
import { messageOf } from '../../core/printable.js';
import type { Jar } from '../archive/jar.js';
import type { Source } from '../read-descriptor.js';
import { readClassFile } from './class-file.js';
import type { Annotation } from '../annotation.js';
import type { JavaClass } from './java-class.js';

export const MENTIONS_GUARD = /WebFilter|ServletSecurity|Initializer/;

/** The application's classes by name. As in a class loader, the first of a name hides the others. */
export class ClassIndex {
  private readonly classes = new Map<string, JavaClass | undefined>();

  /** A class that was not added is looked for in `jars` when it is asked for. */
  constructor(
    private readonly jars: readonly Jar[],
    private readonly report: Report,
  ) {}

  add(type: JavaClass): JavaClass {
    if (!this.classes.has(type.name)) this.classes.set(type.name, type);
    return type;
  }

  /** Lays the annotations that a port states over those of its Java class, if that is at hand. */
  annotate({ name, annotations, at }: Pick<JavaClass, 'name' | 'annotations' | 'at'>): JavaClass {
    const original = this.find(name);
    const merged = new Map([...(original?.annotations ?? []), ...annotations]);
    // A port that restates only the path must not shed the configurator, which may check the origin.
    const endpoint = original?.annotations.get('ServerEndpoint');
    if (endpoint) merged.set('ServerEndpoint', { ...endpoint, ...annotations.get('ServerEndpoint') });
    const type = { isConcrete: true, supertypes: [], ...original, name, annotations: merged, at };
    this.classes.set(name, type);
    return type;
  }

  /** The annotation of the class itself, or else of its nearest supertype that has one. */
  inherited(type: JavaClass, annotation: string): Annotation | undefined {
    const candidates = [type, ...this.lineage(type).map((name) => this.find(name))];
    return candidates.find((each) => each?.annotations.has(annotation))?.annotations.get(annotation);
  }

  /** Tomcat passes over a damaged class too, but one that looks like a guard is not left to chance. */
  addCompiled(source: Source): JavaClass | undefined {
    try {
      return this.add(readClassFile(source));
    } catch (thrown) {
      const finding = MENTIONS_GUARD.test(source.bytes.toString('latin1')) ? error : warning;
      const message = `the class cannot be searched for guards: ${messageOf(thrown)}`;
      this.report(finding('CLASS_UNREADABLE', startOf(source.file), message, 'Compile it again, or remove it.'));
      return undefined;
    }
  }

  find(name: string): JavaClass | undefined {
    if (!this.classes.has(name)) this.classes.set(name, this.load(name));
    return this.classes.get(name);
  }

  /** The names of the class and of all that it extends or implements, as far as they can be followed. */
  lineage(type: JavaClass): string[] {
    const names = new Set([type.name, ...type.supertypes]);
    for (const name of names) for (const supertype of this.find(name)?.supertypes ?? []) names.add(supertype);
    return [...names];
  }

  private load(name: string): JavaClass | undefined {
    const entry = `${name.replaceAll('.', '/')}.class`;
    for (const jar of this.jars) {
      const source = jar.read(entry);
      if (source) return this.addCompiled(source);
    }
    return undefined;
  }
}
