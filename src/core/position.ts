/** A place in a file. Lines and columns count from 1. */
export interface Position {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** A configured value that remembers where it was written. */
export interface Located {
  readonly text: string;
  readonly at: Position;
}

export function startOf(file: string): Position {
  return { file, line: 1, column: 1 };
}

export function formatPosition({ file, line, column }: Position): string {
  return `${file}:${line}:${column}`;
}

/** A line as a finding at `from` cites it: with the name of its file, if that is another. */
export function citeLine({ file, line }: Position, from: Position): string {
  return file === from.file ? `line ${line}` : `line ${line} of ${file}`;
}
