import type { Code } from '../../core/codes/index.js';

/** Why a file cannot be read as XML. `offset` counts in the decoded text. */
export class XmlFault extends Error {
  constructor(
    readonly code: Code,
    readonly offset: number,
    message: string,
    readonly fix: string,
  ) {
    super(message);
  }
}

export function malformed(offset: number, message: string, fix: string): XmlFault {
  return new XmlFault('XML_MALFORMED', offset, message, fix);
}

export function pastLimit(offset: number, limit: string): XmlFault {
  return new XmlFault('XML_LIMIT', offset, `the file passes the limit of ${limit}`, 'Simplify it; the limit is fixed.');
}

/** Such as `U+00A0`, for a character that a message cannot show. */
export function codePointName(character: string): string {
  return `U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
}
