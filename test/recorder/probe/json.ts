const escape = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** The twin of Json.java: a `Map` is written out, and any other object is opaque. */
export function toJson(value): string {
  if (value == null || typeof value === 'boolean' || typeof value === 'number') return String(value ?? null);
  if (typeof value === 'string') return `"${value.replace(/[^ -~]|["\\<]/g, escape)}"`;
  if (Array.isArray(value)) return `[${value.map(toJson).join(',')}]`;
  if (value instanceof Map) return `{${[...value].map((entry) => entry.map(toJson).join(':')).join(',')}}`;
  return toJson(value instanceof Error ? '(error)' : '(object)');
}
