import type { Source } from '../read-descriptor.js';
import type { Annotation, AnnotationValue } from '../annotation.js';
import { servletAnnotationName, type JavaClass } from './java-class.js';
import { JavaTokens } from './java-tokens.js';

const TYPE_KEYWORDS = ['class', 'interface', 'enum', 'record'];
/** A guard whose import is missing is still a guard. */
const ASSUMED_IMPORTS = ['jakarta.servlet.annotation.*', 'jakarta.servlet.*', 'org.springframework.web.*'];
const PLAIN_STRING = /^"[^"\\]*"$/;

/** The classes that a source file declares, nested ones included. Bodies of methods are passed over. */
export function readJavaSource(source: Source): JavaClass[] {
  const file = new SourceFile(new JavaTokens(source));
  file.readMembers(undefined);
  return file.classes();
}

class SourceFile {
  private packagePrefix = '';
  private readonly imports = [...ASSUMED_IMPORTS];
  /** With their supertypes as written, since one may be declared further down. */
  private readonly declared: JavaClass[] = [];

  constructor(private readonly tokens: JavaTokens) {}

  classes(): JavaClass[] {
    return this.declared.map((type) => ({
      ...type,
      supertypes: type.supertypes.flatMap((name) => this.resolve(name)),
    }));
  }

  /** Reads up to the end of the class `outer`, or else of the file. */
  readMembers(outer: string | undefined): void {
    const { tokens } = this;
    let annotations = new Map<string, Annotation>();
    let isAbstract = false;
    while (!tokens.atEnd && !tokens.accept('}')) {
      if (tokens.accept('@')) this.readAnnotation(annotations);
      else if (tokens.accept('abstract')) isAbstract = true;
      else if (this.readPart(outer, annotations, isAbstract)) {
        annotations = new Map<string, Annotation>();
        isAbstract = false;
      }
    }
  }

  /** Reads a token or a whole construct, and tells whether a declaration ended with it. */
  private readPart(outer: string | undefined, annotations: Map<string, Annotation>, isAbstract: boolean): boolean {
    const { tokens } = this;
    const next = tokens.peek();
    if (this.startsType()) this.readType(outer, annotations, isAbstract);
    else if (next === '{' || next === '(') tokens.takeBracketed();
    else if (tokens.accept('package')) this.packagePrefix = `${tokens.takeName()}.`;
    else if (tokens.accept('import')) this.readImport();
    else return tokens.take() === ';';
    return true;
  }

  private readImport(): void {
    this.tokens.accept('static');
    this.imports.push(this.tokens.takeName());
  }

  /** `X.class` is a value, and `record` is a keyword only before a name and its components. */
  private startsType(): boolean {
    const { tokens } = this;
    if (!TYPE_KEYWORDS.includes(tokens.peek()) || tokens.peek(-1) === '.') return false;
    return tokens.peek() !== 'record' || ['(', '<'].includes(tokens.peek(2));
  }

  private readType(outer: string | undefined, annotations: Map<string, Annotation>, isAbstract: boolean): void {
    const { tokens } = this;
    const isConcrete = tokens.take() !== 'interface' && !isAbstract;
    const at = tokens.position;
    const name = (outer === undefined ? this.packagePrefix : `${outer}$`) + tokens.take();
    this.declared.push({ name, isConcrete, supertypes: this.readSupertypes(), annotations, at });
    this.readMembers(name);
  }

  private readSupertypes(): string[] {
    const { tokens } = this;
    const supertypes: string[] = [];
    let inherits = false;
    while (!tokens.atEnd && !tokens.accept('{')) {
      if (tokens.peek() === '<' || tokens.peek() === '(') tokens.takeBracketed();
      else if (tokens.accept('extends') || tokens.accept('implements')) inherits = true;
      else if (tokens.accept('permits')) inherits = false;
      else if (inherits && tokens.peek() !== ',' && tokens.peek() !== '@') supertypes.push(tokens.takeName());
      else tokens.take();
    }
    return supertypes;
  }

  private readAnnotation(annotations: Map<string, Annotation>): void {
    const { tokens } = this;
    if (tokens.peek() === 'interface') return;
    const candidates = this.resolve(tokens.takeName());
    const elements = elementsOf(tokens.peek() === '(' ? tokens.takeBracketed() : []);
    const name = candidates.map(servletAnnotationName).find((known) => known !== undefined);
    if (name !== undefined) annotations.set(name, elements);
  }

  /** The classes that a name could stand for in this file. */
  private resolve(written: string): string[] {
    const [first = '', ...nested] = written.split('.');
    const tail = nested.map((name) => `$${name}`).join('');
    if (nested.length > 0 && /^\p{Ll}/u.test(first)) return [binaryName(written)];
    const imported = this.imports.find((name) => name.endsWith(`.${first}`));
    if (imported !== undefined) return [binaryName(imported) + tail];
    const members = this.declared.map(({ name }) => name).filter((name) => name.endsWith(`$${first}`));
    const onDemand = this.imports.filter((name) => name.endsWith('*')).map((name) => name.slice(0, -1) + first);
    return [...members, this.packagePrefix + first, ...onDemand.map(binaryName)].map((name) => name + tail);
  }
}

/** By convention, whatever follows a capitalised name is a nested class. */
function binaryName(name: string): string {
  const outermost = name.search(/(?<=^|\.)\p{Lu}/u);
  return outermost < 0 ? name : name.slice(0, outermost) + name.slice(outermost).replaceAll('.', '$');
}

function elementsOf(tokens: readonly string[]): Annotation {
  return Object.fromEntries(
    splitAtCommas(tokens).map((element) =>
      element[1] === '=' ? [element[0] ?? '', valueOf(element.slice(2))] : ['value', valueOf(element)],
    ),
  );
}

/** Only literals are read; a constant or an expression leaves the value unknown. */
function valueOf(tokens: readonly string[]): AnnotationValue {
  if (tokens[0] === '{') return splitAtCommas(tokens.slice(1, -1)).map(valueOf);
  if (tokens[0] === '@') return tokens.includes('(') ? elementsOf(tokens.slice(tokens.indexOf('(') + 1, -1)) : {};
  const text = tokens.join('');
  if (tokens.length === 1 && PLAIN_STRING.test(text)) return text.slice(1, -1);
  if (text === 'true' || text === 'false') return text === 'true';
  if (/^-?(?:0|[1-9]\d*)L?$/i.test(text)) return parseInt(text);
  return /\b(?:DispatcherType|EmptyRoleSemantic|TransportGuarantee)\.(\w+)$/.exec(text)?.[1] ?? null;
}

function splitAtCommas(tokens: readonly string[]): string[][] {
  const items: string[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    if (token === '(' || token === '{') depth++;
    if (token === ')' || token === '}') depth--;
    if (token === ',' && depth === 0) items.push([]);
    else items.at(-1)?.push(token);
  }
  return items.filter((item) => item.length > 0);
}
