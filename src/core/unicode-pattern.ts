/**
 * A regular expression with Unicode properties, compiled when it is first used. As a literal, each would
 * make Node look its properties up at every start.
 */
export function unicodePattern(source: string): Pick<RegExp, 'test'> {
  let compiled: RegExp | undefined;
  return { test: (text) => (compiled ??= new RegExp(source, 'u')).test(text) };
}
