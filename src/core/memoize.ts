const MOST_REMEMBERED = 200;

/** For a pure function that is called with the same few texts again and again. A flood of new ones only empties the memory. */
export function memoize<Result extends object | string>(compute: (text: string) => Result): (text: string) => Result {
  const remembered = new Map<string, Result>();
  return (text) => {
    let result = remembered.get(text);
    if (result === undefined) {
      if (remembered.size >= MOST_REMEMBERED) remembered.clear();
      remembered.set(text, (result = compute(text)));
    }
    return result;
  };
}
