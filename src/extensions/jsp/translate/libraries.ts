// Finds the tag library that a URI names: a built-in one, a TLD of the application, or a folder of tag files.
import fs from 'node:fs';
import path from 'node:path';
import type { ServletEnvironment } from '../../../container/plan/extension.js';
import type { DocumentRoot } from '../../../container/static/document-root.js';
import { quote } from '../../../core/printable.js';
import { Folder } from '../../../descriptor/folder.js';
import type { Source } from '../../../descriptor/read-descriptor.js';
import type { XmlElement } from '../../../descriptor/xml-model.js';
import { readXml } from '../../../descriptor/xml.js';
import type { FunctionDefinition, TagLibraryEntry } from '../../../filters/tags/tag-library.js';
import { invalid, unsupported, type Place } from '../fault.js';
import { TAG_FOLDER_SCHEME } from '../syntax/nodes.js';
import { resolvePath, type SourceFiles } from './files.js';
import {
  childText,
  describeBuiltInTag,
  describeClassTag,
  describeTagFile,
  type TagDescription,
} from './tag-descriptions.js';

/** A static method of one of the application's classes. */
export interface ClassFunction {
  readonly className: string;
  readonly method: string;
  readonly parameters: readonly string[];
  readonly returns: string;
}

export interface Library {
  /** Of a built-in library, the URI that its own TLD has. */
  readonly builtInUri?: string;
  /** `files` reads a tag file's directives, and notes that the page depends on them. */
  tag(name: string, files: SourceFiles, at: Place): TagDescription | undefined;
  function(name: string): FunctionDefinition | ClassFunction | undefined;
}

const SIGNATURE = /^\s*(\S+)\s+([^\s(]+)\s*\(([^)]*)\)\s*$/;
const NOT_SEARCHED = /^(?:classes|lib)[/\\]/;

export class Libraries {
  readonly #entries: readonly TagLibraryEntry[];
  readonly #found = new Map<string, Library | undefined>();
  #ownDescriptors: Map<string, XmlElement> | undefined;
  #jarDescriptors: Promise<Map<string, XmlElement>> | undefined;

  constructor(
    private readonly environment: ServletEnvironment,
    private readonly root: DocumentRoot,
  ) {
    this.#entries = environment.extensions.flatMap(({ tagLibraries = [] }) => tagLibraries);
  }

  /** @param uri As `keyOf` gives it. */
  async find(uri: string, at: Place): Promise<Library | undefined> {
    if (!this.#found.has(uri)) this.#found.set(uri, await this.#load(uri, at));
    return this.#found.get(uri);
  }

  /** A URI that is a relative path means something else in each folder, unless web.xml maps it. */
  keyOf(uri: string, from: string): string {
    const isPath =
      !uri.includes(':') && !uri.startsWith('/') && !this.environment.deployment.descriptor.jsp.taglibs.has(uri);
    return isPath && this.root.find(resolvePath(uri, from)) ? resolvePath(uri, from) : uri;
  }

  async #load(uri: string, at: Place): Promise<Library | undefined> {
    if (uri.startsWith(TAG_FOLDER_SCHEME)) return this.#tagFolder(uri.slice(TAG_FOLDER_SCHEME.length), at);
    const location = this.environment.deployment.descriptor.jsp.taglibs.get(uri)?.text;
    const mapped =
      location === undefined ? undefined : this.#descriptorAt(resolvePath(location, '/WEB-INF/web.xml'), at);
    if (!mapped && this.#entryOf(uri)) return this.#builtIn(uri);
    const descriptor =
      mapped ??
      (this.#ownDescriptors ??= this.#readOwnDescriptors()).get(uri) ??
      (uri.startsWith('/') ? this.#descriptorAt(uri, at) : undefined) ??
      (await (this.#jarDescriptors ??= this.#readJarDescriptors())).get(uri);
    // Many applications keep a copy of a standard library's TLD.
    return descriptor && ((await this.#builtIn(childText(descriptor, 'uri') ?? '')) ?? describedLibrary(descriptor));
  }

  #entryOf(uri: string): TagLibraryEntry | undefined {
    return this.#entries.find(({ uris }) => uris.includes(uri));
  }

  async #builtIn(uri: string): Promise<Library | undefined> {
    const entry = this.#entryOf(uri);
    if (!entry) return undefined;
    const { tags = {}, functions = {} } = await entry.load(this.environment);
    return {
      builtInUri: uri,
      tag(name, _files, at) {
        const definition = Object.hasOwn(tags, name) ? tags[name] : undefined;
        if (!definition) throw unsupported(at, `the tag ${quote(name)} of ${quote(uri)} is not built in`);
        return describeBuiltInTag(definition);
      },
      function: (name) => (Object.hasOwn(functions, name) ? functions[name] : undefined),
    };
  }

  #tagFolder(folder: string, at: Place): Library {
    if (!folder.startsWith('/WEB-INF/tags')) throw invalid(at, 'a folder of tag files must lie in /WEB-INF/tags');
    return {
      tag: (name, files, place) => {
        const candidates = ['tag', 'tagx'].map((extension) => path.posix.join(folder, `${name}.${extension}`));
        const file = candidates.find((candidate) => this.root.find(candidate));
        return file === undefined ? undefined : describeTagFile(file, files.directivesOfTagFile(file, place));
      },
      function: () => undefined,
    };
  }

  #descriptorAt(location: string, at: Place): XmlElement | undefined {
    const resource = this.root.find(location);
    if (resource?.isDirectory !== false || location.endsWith('.jar')) return undefined;
    let problem = '';
    const document = readXml(fs.readFileSync(resource.file), location, {
      report: ({ line, message }) => void (problem = `line ${line}: ${message}`),
    });
    if (!document) throw invalid(at, `the TLD ${quote(location)} cannot be read (${problem})`);
    return document.root;
  }

  #readOwnDescriptors(): Map<string, XmlElement> {
    const webInf = this.root.find('/WEB-INF');
    if (!webInf) return new Map();
    const folder = new Folder(webInf.file, () => undefined);
    const files = folder.find('.tld').filter((file) => !NOT_SEARCHED.test(file));
    return byUri(files.flatMap((file) => folder.read(file) ?? []));
  }

  async #readJarDescriptors(): Promise<Map<string, XmlElement>> {
    const sources: Source[] = [];
    for (const file of this.environment.deployment.jars) {
      const { Jar } = await import('../../../descriptor/archive/jar.js');
      const jar = await Jar.open(new Folder(path.dirname(file), () => undefined), path.basename(file), () => undefined);
      sources.push(...jar.readEach(jar.names().filter((name) => /^META-INF\/.*\.tld$/.test(name))));
    }
    return byUri(sources);
  }
}

/** The first descriptor of each URI. One that cannot be read has no URI by which a page could name it. */
function byUri(sources: readonly Source[]): Map<string, XmlElement> {
  const roots = sources.flatMap(({ file, bytes }) => readXml(bytes, file, { report: () => undefined })?.root ?? []);
  return new Map(roots.toReversed().map((root) => [childText(root, 'uri') ?? '\0', root]));
}

function describedLibrary({ children }: XmlElement): Library {
  const named = (kind: string, name: string): XmlElement | undefined =>
    children.find((child) => child.name === kind && childText(child, 'name') === name);
  return {
    tag(name, files, at) {
      const [classTag, fileTag] = [named('tag', name), named('tag-file', name)];
      if (classTag || !fileTag) return classTag && describeClassTag(classTag);
      const file = childText(fileTag, 'path') ?? '';
      if (!file.startsWith('/WEB-INF/')) throw unsupported(at, `the tag file ${quote(file)} lies in a jar`);
      return describeTagFile(file, files.directivesOfTagFile(file, at));
    },
    function(name) {
      const element = named('function', name);
      const [, returns, method, list = ''] =
        SIGNATURE.exec((element && childText(element, 'function-signature')) ?? '') ?? [];
      if (!element || returns === undefined || method === undefined) return undefined;
      const parameters = list.trim() === '' ? [] : list.split(',').map((type) => type.trim());
      return { className: childText(element, 'function-class') ?? '', method, parameters, returns };
    },
  };
}
