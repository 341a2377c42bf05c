import type { ServletDtd } from '../xml-model.js';
import { NAME, QUOTED, SPACE, sticky, type Cursor } from './cursor.js';
import { XmlFault } from './fault.js';
import { characterOf, takeReference, type Entities } from './references.js';

const pseudoAttribute = (name: string, value: string): string =>
  `${SPACE}+${name}${SPACE}*=${SPACE}*(?:"(?:${value})"|'(?:${value})')`;

const DECLARATION = sticky(
  String.raw`<\?xml${pseudoAttribute('version', '1\\.[01]')}(?:${pseudoAttribute('encoding', '[\\w.-]+')})?` +
    String.raw`(?:${pseudoAttribute('standalone', 'yes|no')})?${SPACE}*\?>`,
);
const EXTERNAL_ID = `(?:SYSTEM|PUBLIC${SPACE}+(?<publicId>${QUOTED}))${SPACE}+(?<systemId>${QUOTED})`;
const DOCTYPE_START = sticky(`<!DOCTYPE${SPACE}+${NAME}(?:${SPACE}+${EXTERNAL_ID})?${SPACE}*`);
const SUBSET_START = /\[/y;
const SUBSET_END = sticky(`\\]${SPACE}*`);
const DECLARATION_END = sticky(`${SPACE}*>`);
const ENTITY_START = sticky(`<!ENTITY${SPACE}+(?:(%)${SPACE}+)?(${NAME})${SPACE}+`);
const EXTERNAL_ENTITY = sticky(`${EXTERNAL_ID}(?:${SPACE}+NDATA${SPACE}+${NAME})?`);
const PARAMETER_REFERENCE = sticky(`(%${NAME});`);
const GRAMMAR_START = sticky(`<!(ELEMENT|ATTLIST|NOTATION)${SPACE}`);
const GRAMMAR_PART = sticky(`[^"'<>]+|(${QUOTED})`);
const QUOTE = /["']/y;
const ENTITY_TEXT = /[^&%"']+|["']/y;

/** By public identifier. Tomcat has a copy of these, whatever address follows. */
const STANDARD_DTDS = new Map<string | undefined, ServletDtd>([
  ['-//Sun Microsystems, Inc.//DTD Web Application 2.2//EN', '2.2'],
  ['-//Sun Microsystems, Inc.//DTD Web Application 2.3//EN', '2.3'],
]);

/** Reads up to the root element, and returns the DTD that the DOCTYPE names. */
export function readProlog(cursor: Cursor, entities: Entities): { version?: ServletDtd; offset: number } | undefined {
  const declaration = cursor.take(DECLARATION)?.[0];
  if (declaration === undefined && /^<\?xml\s/.test(cursor.text)) {
    throw cursor.fault('the XML declaration is malformed', 'Write it as <?xml version="1.0" encoding="UTF-8"?>.');
  }
  cursor.skipSpaceAndRemarks();
  if (!cursor.sees('<!DOCTYPE')) return undefined;
  const { offset } = cursor;
  const { publicId, systemId } = cursor.take(DOCTYPE_START)?.groups ?? {};
  if (cursor.take(SUBSET_START)) {
    readDeclarations(cursor, entities);
    if (!cursor.take(SUBSET_END)) throw unexpected(cursor);
  }
  if (!cursor.take(DECLARATION_END)) throw unexpected(cursor);
  cursor.skipSpaceAndRemarks();
  if (systemId === undefined) return undefined;
  const version = STANDARD_DTDS.get(publicId?.slice(1, -1).trim().replace(/\s+/g, ' '));
  if (!/standalone\s*=\s*.yes/.test(declaration ?? '')) entities.dtd = version ? 'standard' : 'unread';
  return { version, offset };
}

function unexpected(cursor: Cursor): XmlFault {
  return cursor.fault(
    `the DOCTYPE is malformed at ${cursor.ahead}`,
    'Correct it, or remove it if it declares no entity.',
  );
}

function readDeclarations(cursor: Cursor, entities: Entities): void {
  for (cursor.skipSpaceAndRemarks(); !cursor.atEnd && !cursor.sees(']'); cursor.skipSpaceAndRemarks()) {
    const { offset } = cursor;
    const reference = cursor.take(PARAMETER_REFERENCE)?.[1];
    if (reference !== undefined) {
      entities.expand(reference, offset, (inner) => {
        readDeclarations(inner, entities);
        if (!inner.atEnd) throw unexpected(inner);
      });
      continue;
    }
    if (cursor.sees('<!ENTITY')) readEntity(cursor, entities);
    else skipGrammar(cursor);
    if (!cursor.take(DECLARATION_END)) throw unexpected(cursor);
  }
}

function readEntity(cursor: Cursor, entities: Entities): void {
  const [, percent = '', name] = cursor.take(ENTITY_START) ?? [];
  if (name === undefined) throw unexpected(cursor);
  entities.declare(percent + name, cursor.take(EXTERNAL_ENTITY) ? undefined : readEntityValue(cursor));
}

/** Characters given by number are resolved now, and named references where the entity is used. */
function readEntityValue(cursor: Cursor): string {
  const delimiter = cursor.take(QUOTE)?.[0];
  if (delimiter === undefined) throw unexpected(cursor);
  let value = '';
  while (!cursor.sees(delimiter)) {
    if (cursor.atEnd) throw unexpected(cursor);
    if (cursor.sees('%')) throw cursor.fault('the value of an entity may not contain "%"', 'Write it as &#37;.');
    const text = cursor.take(ENTITY_TEXT)?.[0];
    const reference = text === undefined ? takeReference(cursor) : '';
    value += text ?? (reference.startsWith('#') ? characterOf(reference) : `&${reference};`);
  }
  cursor.take(QUOTE);
  return value;
}

/** Nothing is validated against the grammar, but a default that it gave an attribute would change the file's meaning. */
function skipGrammar(cursor: Cursor): void {
  const { offset } = cursor;
  const kind = cursor.take(GRAMMAR_START)?.[1];
  if (kind === undefined) throw unexpected(cursor);
  for (let part = cursor.take(GRAMMAR_PART); part; part = cursor.take(GRAMMAR_PART)) {
    if (kind !== 'ATTLIST' || part[1] === undefined) continue;
    const message = 'default values in <!ATTLIST> are not supported';
    throw new XmlFault('XML_UNSUPPORTED', offset, message, 'Write the attribute on the elements themselves.');
  }
}
