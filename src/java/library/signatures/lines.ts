/** The lines that `write` gives for each of the words. */
export function each(words: string, write: (word: string) => string): string {
  return words.split(' ').map(write).join('\n');
}

/** A line for each of the whole-number constants. */
export function constants(values: Readonly<Record<string, number>>): string {
  return Object.entries(values)
    .map(([name, value]) => `  static int ${name} = ${value}`)
    .join('\n');
}

/** The members of an enum of the library. */
export function enumMembers(type: string, names: string): string {
  return `${each(names, (name) => `  static ${type} ${name}`)}
  static ${type}[] values()
  static ${type} valueOf(String?)`;
}

/** The overloads for the types whose text JavaScript would get wrong. `text` is the expression for it. */
export function withText(call: (type: string, text: string) => string): string {
  return [
    call('double', '@doubleToString($0)'),
    call('float', '@floatToString($0)'),
    call('char[]', "$0.join('')"),
  ].join('\n');
}
