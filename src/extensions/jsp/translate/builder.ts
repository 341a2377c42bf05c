import { quote } from '../../../core/printable.js';
import { OBJECT, STRING } from '../../../filters/tags/tag-library.js';
import type { JavaText, PagePart } from '../../../java/compiler/page-model.js';
import { emitExpression, type Names } from '../el/emit.js';
import { PropertySite } from '../el/property-site.js';
import { isLibraryClass, isPlatformClass, NamedClass } from '../../../filters/tags/java-members.js';
import { invalid, unsupported, type Place } from '../fault.js';
import { isJava, literalOf, type El, type Java, type Node, type Value } from '../syntax/nodes.js';
import type { ApplicationClasses } from './classes.js';
import { block, joined, js, literal, plainJavaScript, type Code } from './code.js';
import type { SourceFiles } from './files.js';
import type { Library } from './libraries.js';
import type { Settings } from './settings.js';
import type { TagDescription } from './tag-descriptions.js';

/** Where in the page a node stands. */
export interface Scope {
  /** JavaScript for the nearest tag around it. */
  readonly parent: string;
  /** Directly inside `c:choose`, the variable that says whether a branch has run. */
  readonly choice?: string;
  /** Whether it is part of a function that something else calls, so that it cannot end the page by returning. */
  readonly isCalled: boolean;
  readonly isScriptless: boolean;
  readonly isBuffered: boolean;
  /** The Java variables that tags have declared. */
  readonly declared: Set<string>;
}

export interface UnitContext {
  readonly settings: Settings;
  readonly files: SourceFiles;
  readonly classes: ApplicationClasses;
  readonly libraries: ReadonlyMap<string, Library | undefined>;
  /** In a tag file, its own description. */
  readonly description: TagDescription | undefined;
  /** The names that occur in the unit's Java. */
  readonly javaNames: ReadonlySet<string>;
}

/** A class or a tag file that a unit needs. */
export interface Need {
  readonly name: string;
  readonly at: Place;
  /** The URI of the tag library that names it. */
  readonly library?: string;
}

/** Gathers what the code of one page or tag file refers to, and writes the pieces that all tags share. */
export class Builder {
  /** The code finds these at `$k`, `$ported` and `$tagFiles`, and counts `$page.place` in `places`. */
  readonly constants: unknown[] = [];
  readonly classes: Need[] = [];
  readonly tagFiles: Need[] = [];
  readonly places: Place[];
  readonly declarations: JavaText[] = [];
  /** As written, so they may be relative to the page. */
  readonly dispatches: string[] = [];
  readonly beans = new Set<string>();
  /** The `TagExtraInfo` classes of its tags, which may declare Java variables that are not known here. */
  readonly extraInfoClasses = new Set<string>();
  hasJavaInBufferedBody = false;
  #variables = 0;

  constructor(
    readonly context: UnitContext,
    start: Place,
    private readonly partsOf: (builder: Builder, nodes: readonly Node[], scope: Scope) => PagePart[],
  ) {
    this.places = [start];
  }

  constant(value: unknown): string {
    const known = this.constants.indexOf(value);
    return `$k[${known >= 0 ? known : this.constants.push(value) - 1}]`;
  }

  variable(): string {
    return `$v${this.#variables++}`;
  }

  /** A statement that notes the line, for the log of an error. */
  mark(at: Place): string {
    const last = this.places.at(-1);
    if (last?.file !== at.file || last.line !== at.line) this.places.push(at);
    return `$page.place = ${this.places.length - 1};`;
  }

  /** JavaScript for a `NamedClass`. */
  classNamed(need: Need): string {
    if (isLibraryClass(need.name)) return this.constant(new NamedClass(need.name));
    if (isPlatformClass(need.name)) throw unsupported(need.at, `the class ${need.name} is not supported`);
    return `$ported[${indexIn(this.classes, need)}]`;
  }

  tagFile(need: Need): string {
    return `$tagFiles[${indexIn(this.tagFiles, need)}]`;
  }

  parts(nodes: readonly Node[], scope: Scope): PagePart[] {
    return this.partsOf(this, nodes, scope);
  }

  body(nodes: readonly Node[], scope: Scope, first: PagePart[] = []): Code {
    return block([...first, ...this.parts(nodes, { ...scope, declared: new Set(scope.declared) })]);
  }

  /** Statements that run a body and leave what it wrote in the variable `target`. */
  captured(nodes: readonly Node[], scope: Scope, target: string): Code {
    const [only] = nodes;
    if (nodes.length === 1 && only?.kind === 'text') return js`${target} = ${literal(only.text)};`;
    const buffer = this.variable();
    const body = this.body(nodes, { ...scope, isBuffered: true });
    return js`const ${buffer} = $page.pushBody(); try ${body} finally { $page.popBody(); } ${target} = ${buffer}.getString();`;
  }

  /** A generator function that runs a body without Java. */
  closure(nodes: readonly Node[], scope: Scope): string {
    const parts = this.parts(nodes, { ...scope, choice: undefined, isCalled: true, isScriptless: true });
    return `function* ($w) { ${plainJavaScript(parts)} }`;
  }

  fragment(nodes: readonly Node[], scope: Scope): string {
    return `new $rt.Fragment($page, $places, ${this.closure(nodes, scope)})`;
  }

  skipPage({ isCalled }: Scope): string {
    return isCalled ? 'throw new $rt.SkipPageException();' : 'return;';
  }

  /** Checks that Java may stand here. */
  admit({ java, at }: Java, scope: Scope): JavaText {
    if (scope.isScriptless) throw invalid(at, 'the body of this tag cannot have Java in it');
    if (this.context.settings.refusesJava) throw invalid(at, '<scripting-invalid> forbids Java in this page');
    this.hasJavaInBufferedBody ||= scope.isBuffered;
    return { java, at };
  }

  /** The value of an attribute, as a Java type. Without a type, it stays as it is. */
  value(value: Value, type: string | undefined, scope: Scope): Code {
    if (isJava(value)) {
      const isPlain = type === STRING || type === 'boolean' || type === 'int';
      const code = [{ ...this.admit(value, scope), as: isPlain ? type : OBJECT }];
      return isPlain ? code : coerced(code, type);
    }
    const text = literalOf(value);
    if (text !== undefined) return type === STRING ? [literal(text)] : coerced([literal(text)], type);
    const [only] = value;
    if (value.length === 1 && typeof only === 'object') return coerced([this.expression(only)], type);
    const texts = value.map((part) =>
      typeof part === 'string' ? js`${literal(part)}` : js`$el.toText(${this.expression(part)})`,
    );
    return coerced(js`(${joined(texts, ' + ')})`, type);
  }

  expression({ expression, prefixes, at }: El): string {
    const { settings, classes } = this.context;
    const names: Names = {
      at,
      mustExist: settings.refusesUnknownNames,
      function: (prefix, name) => this.#function(prefixes.get(prefix), prefix, name, at),
      property: (name) => `$k[${this.constants.push(new PropertySite(name)) - 1}].read`,
      class: (name) => {
        const className = classes.imported(name, settings.imports);
        return className === undefined ? undefined : this.classNamed({ name: className, at });
      },
    };
    return emitExpression(expression, names);
  }

  #function(uri: string | undefined, prefix: string, name: string, at: Place): ReturnType<Names['function']> {
    const library = uri === undefined ? undefined : this.context.libraries.get(uri);
    if (uri === undefined) throw invalid(at, `no tag library has the prefix ${quote(prefix)}`);
    const found = library?.function(name);
    if (!found) throw unsupported(at, `${quote(uri)} has no function ${quote(name)}`);
    if ('call' in found) return { code: this.constant(found.call), parameters: found.parameters };
    const owner = this.classNamed({ name: found.className, at, library: uri });
    return { code: `$el.staticFunction(${owner}, ${this.constant(found)})`, parameters: found.parameters };
  }
}

function indexIn(needs: Need[], need: Need): number {
  const known = needs.findIndex(({ name }) => name === need.name);
  return known >= 0 ? known : needs.push(need) - 1;
}

export function coerced(code: Code, type: string | undefined): Code {
  if (type === undefined || type === OBJECT) return code;
  if (type === STRING) return js`$el.toText(${code})`;
  return type === 'boolean' ? js`$el.toBoolean(${code})` : js`$el.coerce(${code}, ${literal(type)})`;
}
