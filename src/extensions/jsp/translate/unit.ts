// Translates one page or tag file into JavaScript. None of it runs here.
import type { DocumentRoot } from '../../../container/static/document-root.js';
import { messageOf } from '../../../core/printable.js';
import type { Descriptor } from '../../../descriptor/model.js';
import { PageFault, unsupported, type Place } from '../fault.js';
import { javaIn } from './attributes.js';
import { Builder, type Need } from './builder.js';
import type { ApplicationClasses } from './classes.js';
import { plainJavaScript } from './code.js';
import { SourceFiles } from './files.js';
import type { Libraries, Library } from './libraries.js';
import { parseUnit, type ParserOptions } from './parse-unit.js';
import { partsOf } from './parts.js';
import type { Settings } from './settings.js';
import type { TagDescription } from './tag-descriptions.js';

export interface Program {
  readonly file: string;
  readonly settings: Settings;
  /** Of a tag file. */
  readonly description: TagDescription | undefined;
  /** The body of a function that returns the unit's class. */
  readonly code: string;
  readonly constants: readonly unknown[];
  readonly places: readonly Place[];
  /** The application's classes that its tags and expressions name. */
  readonly classes: readonly Need[];
  readonly tagFiles: readonly Need[];
  readonly dispatches: readonly string[];
  /** The ported classes that its Java uses, and the place of each line of `code`. Both are empty without Java. */
  readonly javaClasses: readonly string[];
  readonly javaLines: readonly Place[];
  /** The classes that keep it from running until they are ported. */
  readonly missing: readonly Need[];
}

export interface Unit {
  readonly files: SourceFiles;
  readonly libraries: ReadonlyMap<string, Library | undefined>;
  /** It has one of these two. */
  readonly program?: Program;
  readonly fault?: PageFault;
}

export interface Application {
  readonly root: DocumentRoot;
  readonly descriptor: Descriptor;
  readonly finder: Libraries;
  readonly classes: ApplicationClasses;
  readonly parserOptions: ParserOptions;
}

const SERVICE_PARAMETERS = ['$page', '$shared', '$parent', '$w'];

export async function translateUnit(file: string, application: Application): Promise<Unit> {
  const files = new SourceFiles(application.root, application.descriptor);
  const libraries = new Map<string, Library | undefined>();
  try {
    return { files, libraries, program: await programOf(file, application, files, libraries) };
  } catch (thrown) {
    // No page may stop the start, whatever is in it.
    const fault =
      thrown instanceof PageFault
        ? thrown
        : unsupported({ file, line: 1 }, `it cannot be translated: ${messageOf(thrown)}`);
    return { files, libraries, fault };
  }
}

async function programOf(
  file: string,
  application: Application,
  files: SourceFiles,
  libraries: Map<string, Library | undefined>,
): Promise<Program> {
  const { classes } = application;
  const { settings, description, nodes } = await parseUnit(file, { ...application, files, libraries });
  const java = [...javaIn(nodes)];
  const javaNames = new Set(java.flatMap((text) => text.match(/[\p{L}\p{N}_$]+/gu) ?? []));
  const builder = new Builder(
    { settings, files, classes, libraries, description, javaNames },
    { file, line: 1 },
    partsOf,
  );
  const scope = {
    parent: '$parent',
    isCalled: description !== undefined,
    isScriptless: false,
    isBuffered: false,
    declared: new Set<string>(),
  };
  const parts = builder.parts(nodes, scope);
  const plain = builder.declarations.length === 0 ? plainJavaScript(parts) : undefined;
  const compiled =
    plain === undefined
      ? await (
          await import('./java.js')
        ).compileJava(file, application.root.realPath(file) ?? file, builder, parts, SERVICE_PARAMETERS)
      : {
          code: `return class { *$service(${SERVICE_PARAMETERS.join(', ')}) { ${plain} } };`,
          javaClasses: [],
          javaLines: [],
          missing: [],
        };
  const { constants, places, tagFiles, dispatches } = builder;
  const missing = [...builder.classes.filter(({ name }) => classes.portOf(name) === undefined), ...compiled.missing];
  return {
    ...compiled,
    file,
    settings,
    description,
    constants,
    places,
    classes: builder.classes,
    tagFiles,
    dispatches,
    missing,
  };
}
