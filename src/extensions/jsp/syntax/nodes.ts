// What both syntaxes of a page are parsed into.
import type { Expression } from '../el/tree.js';
import type { Place } from '../fault.js';

export const JSP_URI = 'http://java.sun.com/JSP/Page';
/** A folder of tag files is named by a URI that starts so, in either syntax. */
export const TAG_FOLDER_SCHEME = 'urn:jsptagdir:';

/** The URIs of the tag libraries that are declared at some point of a page, by prefix. */
export type Prefixes = ReadonlyMap<string, string>;

export interface Text {
  readonly kind: 'text';
  readonly text: string;
  readonly at: Place;
}

/** `${…}`. */
export interface El {
  readonly kind: 'el';
  readonly expression: Expression;
  readonly prefixes: Prefixes;
  readonly at: Place;
}

export interface Java {
  readonly kind: 'scriptlet' | 'expression' | 'declaration';
  readonly java: string;
  readonly at: Place;
}

/** The value of an attribute: a Java expression, or text with any number of `${…}` in it. */
export type Value = Java | readonly (string | El)[];

/** A standard action, whose `uri` is `JSP_URI`, or a tag of a library. */
export interface Tag {
  readonly kind: 'tag';
  readonly uri: string;
  readonly name: string;
  /** As written, such as `c:out`. */
  readonly qualifiedName: string;
  readonly attributes: ReadonlyMap<string, Value>;
  readonly children: readonly Node[];
  readonly at: Place;
}

export type Node = Text | El | Java | Tag;

export interface Directive {
  readonly name: string;
  /** A list, because `import` may be given twice. */
  readonly attributes: readonly (readonly [name: string, value: string])[];
  readonly at: Place;
}

export interface ElSettings {
  readonly isElIgnored: boolean;
  /** Whether `#{` is plain text. */
  readonly allowsDeferredSyntax: boolean;
}

/** What Jasper can be told to let pass in the attributes of a tag. */
export interface Leniency {
  readonly allowsBareQuotes: boolean;
  readonly allowsMissingSpace: boolean;
}

/** What a parser asks of the translation that it is a part of. */
export interface ParseContext extends ElSettings {
  /** Those that `taglib` directives have declared so far. */
  readonly prefixes: Prefixes;
  readonly refusesUndeclaredPrefix: boolean;
  readonly leniency: Leniency;
  /** Acts on a directive, and gives the nodes that take its place. */
  directive(directive: Directive, depth: number): readonly Node[];
  /** Whether an XML namespace is a tag library. */
  isLibrary(uri: string, at: Place): boolean;
  /** Whether the body of a tag is text that only the tag interprets. */
  isTagDependent(uri: string, name: string, at: Place): boolean;
  /** What becomes of text that is only white space. */
  blankText(text: string): string;
}

export function isJava(value: Value): value is Java {
  return 'java' in value;
}

/** The text of a value that has no expression in it. */
export function literalOf(value: Value | undefined): string | undefined {
  if (value === undefined || isJava(value)) return undefined;
  return value.every((part) => typeof part === 'string') ? value.join('') : undefined;
}

export function isAction(node: Node, name: string): node is Tag & { readonly uri: typeof JSP_URI } {
  return node.kind === 'tag' && node.uri === JSP_URI && node.name === name;
}

export function attributeOf({ attributes }: Directive, name: string): string | undefined {
  return attributes.find(([each]) => each === name)?.[1];
}
