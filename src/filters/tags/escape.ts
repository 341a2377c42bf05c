const SPECIAL = /[&<>"']/;
const EVERY_SPECIAL = /[&<>"']/g;
const REFERENCES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&#034;',
  "'": '&#039;',
};

/** As Jasper and JSTL escape text. */
export function escapeXml(text: string): string {
  return SPECIAL.test(text) ? text.replace(EVERY_SPECIAL, (character) => REFERENCES[character] ?? character) : text;
}
