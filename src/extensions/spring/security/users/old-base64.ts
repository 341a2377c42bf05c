/**
 * The decoder that Spring Security had before version 5. It skips white space, stops after padding, and drops a last
 * group that is incomplete. Gives nothing where that one throws.
 */
export function decodeOldBase64(text: string): Buffer | undefined {
  if (text.length > 0 && text.length < 4) return undefined;
  const digits = text.replace(/[ \t\r\n]/g, '');
  const padding = digits.indexOf('=');
  const read = padding < 0 ? digits : digits.slice(0, padding - (padding % 4) + 4);
  if (!/^[a-z\d+/]*={0,2}$/i.test(read)) return undefined;
  return Buffer.from(read.slice(0, read.length - (read.length % 4)), 'base64');
}
