import { styleText } from 'node:util';

export type Style = Parameters<typeof styleText>[0];

/** Coloured only on a terminal that wants it. */
export function paint(stream: NodeJS.WriteStream, style: Style, text: string): string {
  return stream.isTTY && stream.hasColors() ? styleText(style, text) : text;
}
