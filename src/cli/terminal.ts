import { styleText } from 'node:util';
import { printable } from '../core/printable.js';

export type Style = Parameters<typeof styleText>[0];

/** Coloured only on a terminal that wants it. */
export function paint(stream: NodeJS.WriteStream, style: Style, text: string): string {
  return stream.isTTY && stream.hasColors() ? styleText(style, text) : text;
}

/** For standard output, with the user's text made safe to print. */
export function styled(style: Style, text: string): string {
  return paint(process.stdout, style, printable(text));
}
