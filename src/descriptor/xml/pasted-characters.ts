// Finds the characters in values that come from pasting and that Tomcat takes literally.
import { note, warning, type Finding } from '../../core/finding.js';
import type { Located } from '../../core/position.js';
import { findSuspicious, type Suspicious } from '../../core/suspicious-characters.js';
import { unicodePattern } from '../../core/unicode-pattern.js';
import type { XmlElement } from '../xml-model.js';

const MOST_FINDINGS = 100;
/** Elements and attributes that are written for people. */
const PROSE_NAME =
  /description|display-name|comment|resource-name|realm-name|fullname|message|title|^(?:info|example)$/i;
/** Those that hold a name, a path or a list, in any language. */
const TECHNICAL_NAME = /pattern|role|class|method|access|authorities|groups|location|page|-name$/i;
const SENTENCE = unicodePattern(String.raw`(?:\p{L}{2,}[,.:]?[ \u00a0]){3}\p{L}|[^\P{L}A-Za-z]`);
const PADDING = /^[\s\u200b]|[\s\u200b]$/;

function isInvisible({ plain }: Suspicious): boolean {
  return plain.trim() === '';
}

function findingIn({ text, at }: Located, name: string, subject: string): Finding | undefined {
  if (PROSE_NAME.test(name)) return undefined;
  let isSentence: boolean | undefined;
  for (const found of findSuspicious(text)) {
    isSentence ??= !TECHNICAL_NAME.test(name) && SENTENCE.test(text);
    if (isSentence && !isInvisible(found)) continue;
    const lines = text.slice(0, found.index).split('\n');
    const column = (lines.length > 1 ? 1 : at.column) + (lines.at(-1)?.length ?? 0);
    const place = { file: at.file, line: at.line + lines.length - 1, column };
    const fix = /["']/.test(found.plain)
      ? `Remove the quotes, unless they are part of the syntax. ${found.fix}`
      : found.fix;
    const message = `${subject} has ${found.description}, which counts as part of the value`;
    return (isSentence ? note : warning)('CHARACTER_SUSPICIOUS', place, message, fix);
  }
  return undefined;
}

/** The value is never quoted, since it may be a password. */
export function pastedCharactersIn(root: XmlElement): Finding[] {
  // The reader of descriptors has a warning of its own for these.
  const skipsPadding = root.name === 'web-app' || root.name === 'web-fragment';
  const findings: Finding[] = [];
  let stray: Finding | undefined;
  const visit = ({ name, attributes, content, children }: XmlElement): void => {
    if (findings.length >= MOST_FINDINGS || PROSE_NAME.test(name)) return;
    const found = attributes.map((it) => findingIn(it.value, it.name.text, `the attribute ${it.name.text}`));
    if (children.length > 0) stray ??= strayIn(content);
    else if (!skipsPadding || !PADDING.test(content.text)) found.push(findingIn(content, name, `<${name}>`));
    findings.push(...found.filter((finding) => finding !== undefined));
    children.forEach(visit);
  };
  visit(root);
  return stray ? [...findings, stray] : findings;
}

/** Indentation with no-break spaces does no harm, but shows that the text was pasted. */
function strayIn({ text, at }: Located): Finding | undefined {
  const [found] = findSuspicious(text);
  return (
    found && note('CHARACTER_SUSPICIOUS', at, `${found.description} stands between elements, and is ignored`, found.fix)
  );
}
