import type { Position } from '../../core/position.js';

/** The index of the last of the ascending `starts` that is not past `offset`. */
export function indexAt(starts: readonly number[], offset: number): number {
  let [low, high] = [0, starts.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((starts[middle] ?? Infinity) <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** A decoded file with its line ends made `\n`, as XML asks. */
export class SourceText {
  readonly text: string;
  readonly #lineStarts = [0];

  constructor(
    readonly file: string,
    text: string,
  ) {
    this.text = text.replace(/\r\n?/g, '\n');
    for (let end = this.text.indexOf('\n'); end >= 0; end = this.text.indexOf('\n', end + 1)) {
      this.#lineStarts.push(end + 1);
    }
  }

  positionOf(offset: number): Position {
    const index = indexAt(this.#lineStarts, offset);
    return { file: this.file, line: index + 1, column: offset - (this.#lineStarts[index] ?? 0) + 1 };
  }
}
