// The twin of Journal.java.

const ATTRIBUTE = 'probe.journal';

export function addEntry(context, entry: string) {
  const earlier = context.getAttribute(ATTRIBUTE);
  context.setAttribute(ATTRIBUTE, earlier === null ? entry : `${earlier}; ${entry}`);
}

export function takeEntries(context) {
  const entries = context.getAttribute(ATTRIBUTE);
  context.removeAttribute(ATTRIBUTE);
  return entries;
}
