import { error, type Report } from '../../core/finding.js';
import { startOf } from '../../core/position.js';
import { messageOf } from '../../core/printable.js';
import { readJavaFiles, type JavaFile, type SourceFolder } from '../../java/compiler/source-path.js';
import { MENTIONS_GUARD } from './class-index.js';
import type { JavaClass } from './java-class.js';

/** A Unicode escape can spell any of these names. */
const WORTH_PARSING =
  /Web(?:Servlet|Filter|Listener)|MultipartConfig|ServletSecurity|Initializer|\.websocket\.|\\u+00[4-7]/;
/** A guard whose import is missing is still a guard. These go at the end, where they shift no position. */
const ASSUMED_IMPORTS =
  '\nimport jakarta.servlet.annotation.*; import jakarta.servlet.*; import org.springframework.web.*;';

/**
 * The classes that an application's sources declare, nested ones included.
 * @param hasJars A class may then inherit a guard from a jar, without naming it.
 */
export async function readSourceClasses(
  folders: readonly SourceFolder[],
  hasJars: boolean,
  report: Report,
): Promise<JavaClass[]> {
  const files = folders.flatMap((folder) => readFolder(folder, report));
  if (!files.some(({ text }) => hasJars || WORTH_PARSING.test(text))) return [];
  const { readDeclaredClasses } = await import('../../java/compiler/declared-classes.js');
  const { classes, damaged } = await readDeclaredClasses(
    files.map(({ file, text }) => ({ file, text: text + ASSUMED_IMPORTS })),
  );
  for (const at of damaged) {
    if (!files.some(({ file, text }) => file === at.file && MENTIONS_GUARD.test(text))) continue;
    report(
      error(
        'CLASS_UNREADABLE',
        at,
        'the file may declare a guard, and is not valid Java',
        'Correct it, or run the WAR.',
      ),
    );
  }
  return classes.map((type) => ({ ...type, annotations: new Map(Object.entries(type.annotations)) }));
}

function readFolder(source: SourceFolder, report: Report): JavaFile[] {
  try {
    return readJavaFiles(source);
  } catch (thrown) {
    report(
      error(
        'FILE_UNREADABLE',
        startOf(source.folder),
        messageOf(thrown),
        'Make it readable for the user who runs webxml.',
      ),
    );
    return [];
  }
}
