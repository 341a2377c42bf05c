// Reads a page or a tag file, with all that it includes. Its directives come first, since they decide how it is parsed.
import { quote } from '../../../core/printable.js';
import type { Descriptor } from '../../../descriptor/model.js';
import { invalid, unsupported, type Place } from '../fault.js';
import {
  attributeOf,
  JSP_URI,
  TAG_FOLDER_SCHEME,
  type Directive,
  type Leniency,
  type Node,
  type ParseContext,
} from '../syntax/nodes.js';
import { includedPath, resolvePath, type SourceFiles } from './files.js';
import type { Libraries, Library } from './libraries.js';
import { prologOf } from './parts.js';
import { isTagFile, propertiesOf } from './property-groups.js';
import { DirectiveValues, settingsOf, type Settings } from './settings.js';
import { describeTagFile, type TagDescription } from './tag-descriptions.js';

export interface ParsedUnit {
  readonly settings: Settings;
  /** Of a tag file. */
  readonly description: TagDescription | undefined;
  readonly nodes: readonly Node[];
}

export interface ParseInput {
  readonly descriptor: Descriptor;
  readonly files: SourceFiles;
  readonly finder: Libraries;
  /** Filled with the libraries that the unit declares, even if it then fails. One that is not found is `undefined`. */
  readonly libraries: Map<string, Library | undefined>;
  readonly parserOptions: ParserOptions;
}

/** From the parameters of the `jsp` servlet. */
export interface ParserOptions extends Leniency {
  /** What `trimSpaces` makes of text that is only white space. */
  readonly blankText: string | undefined;
  /** A parameter that would change the pages in a way that is not implemented. */
  readonly unsupportedParameter: string | undefined;
}

const RESERVED_PREFIXES = ['jsp', 'jspx', 'java', 'javax', 'servlet', 'sun', 'sunw'];
const URI_OF_TLD = 'urn:jsptld:';

export async function parseUnit(file: string, input: ParseInput): Promise<ParsedUnit> {
  const { descriptor, files } = input;
  const start = { file, line: 1 };
  const { unsupportedParameter } = input.parserOptions;
  if (unsupportedParameter)
    throw unsupported(start, `the jsp servlet's parameter ${unsupportedParameter} is not supported`);
  const properties = propertiesOf(descriptor, file);
  const [preludes, codas] = [properties.preludes, properties.codas].map((paths) =>
    paths.map((each) => resolvePath(each, file)),
  );
  const order = [...(preludes ?? []), file, ...(codas ?? [])];
  const directives = order.flatMap((each) => files.directivesOf(each, start, each === file ? [] : [file]));
  const source = files.source(file, start);
  const settings = settingsOf(
    new DirectiveValues(directives, isTagFile(file) ? 'tag' : 'page'),
    properties,
    source,
    start,
  );
  await findLibraries(directives, start, input);
  const context = new Context(settings, input);
  const nodes = order.flatMap((each) => files.source(each, start).parse(context, 0));
  const prolog = prologOf(nodes, settings.contentType, source.isXml && !source.hasJspRoot && !isTagFile(file));
  return {
    settings,
    description: isTagFile(file) ? describeTagFile(file, directives) : undefined,
    nodes: [{ kind: 'text', text: prolog, at: start }, ...nodes],
  };
}

function uriOf(directive: Directive, finder: Libraries): string {
  const [uri, folder] = [attributeOf(directive, 'uri'), attributeOf(directive, 'tagdir')];
  if ((uri === undefined) === (folder === undefined))
    throw invalid(directive.at, 'a taglib needs either a uri or a tagdir');
  return uri === undefined ? TAG_FOLDER_SCHEME + folder : finder.keyOf(uri, directive.at.file);
}

async function findLibraries(
  directives: readonly Directive[],
  start: Place,
  { files, finder, libraries }: ParseInput,
): Promise<void> {
  const declared = directives
    .filter(({ name }) => name === 'taglib')
    .map((each) => ({ uri: uriOf(each, finder), at: each.at }));
  for (const { uri, at } of declared) libraries.set(uri, await finder.find(uri, at));
  for (const uri of new Set(files.sources.flatMap(({ namespaces }) => namespaces))) {
    if (uri === JSP_URI || uri === '' || uri.startsWith('http://www.w3.org/')) continue;
    const library = await finder.find(uri.startsWith(URI_OF_TLD) ? uri.slice(URI_OF_TLD.length) : uri, start);
    if (library || mayBeLibrary(uri)) libraries.set(uri, library);
  }
  const missing = declared.find(({ uri }) => !libraries.get(uri));
  if (missing) throw unknownLibrary(missing.uri, missing.at);
}

/**
 * A namespace that is no tag library is written out as markup. If the library's jar were merely not here, that would
 * show what its tags are meant to hide.
 */
function mayBeLibrary(uri: string): boolean {
  return /tag|tld|jstl|jsf|faces|tiles|struts|sitemesh|spring|shiro/i.test(uri);
}

function unknownLibrary(uri: string, at: Place): Error {
  return unsupported(at, `the tag library ${quote(uri)} is not built in, and the application has no TLD for it`);
}

class Context implements ParseContext {
  readonly isElIgnored: boolean;
  readonly allowsDeferredSyntax: boolean;
  readonly refusesUndeclaredPrefix: boolean;
  readonly leniency: Leniency;
  readonly prefixes = new Map<string, string>();

  constructor(
    private readonly settings: Settings,
    private readonly input: ParseInput,
  ) {
    this.leniency = input.parserOptions;
    this.isElIgnored = settings.isElIgnored;
    this.allowsDeferredSyntax = settings.allowsDeferredSyntax;
    this.refusesUndeclaredPrefix = settings.refusesUndeclaredPrefix;
  }

  directive(directive: Directive, depth: number): readonly Node[] {
    if (directive.name === 'include')
      return this.input.files.source(includedPath(directive), directive.at).parse(this, depth + 1);
    if (directive.name === 'taglib') this.#declare(directive);
    return [];
  }

  isLibrary(uri: string, at: Place): boolean {
    const { libraries } = this.input;
    if (libraries.has(uri) && !libraries.get(uri)) throw unknownLibrary(uri, at);
    return libraries.has(uri);
  }

  isTagDependent(uri: string, name: string, at: Place): boolean {
    return this.input.libraries.get(uri)?.tag(name, this.input.files, at)?.body === 'tagdependent';
  }

  blankText(text: string): string {
    return this.settings.trimsBlankText ? '' : (this.input.parserOptions.blankText ?? text);
  }

  #declare(directive: Directive): void {
    const { at } = directive;
    const [prefix, uri] = [attributeOf(directive, 'prefix'), uriOf(directive, this.input.finder)];
    if (!prefix || RESERVED_PREFIXES.includes(prefix))
      throw invalid(at, 'a taglib needs a prefix that is not reserved');
    const earlier = this.prefixes.get(prefix) ?? uri;
    if (earlier !== uri) throw invalid(at, `the prefix ${quote(prefix)} already stands for ${quote(earlier)}`);
    if (!this.input.libraries.get(uri)) throw unknownLibrary(uri, at);
    // An expression keeps the map, so one that is declared later still counts, as it does in Jasper.
    this.prefixes.set(prefix, uri);
  }
}
