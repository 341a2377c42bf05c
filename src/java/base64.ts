const FORMS = { base64: /^([a-z\d+/]*)(={0,2})$/i, base64url: /^([\w-]*)(={0,2})$/ };

/** As strict as Java's decoders, where `Buffer.from` skips whatever it does not know. Padding is optional. */
export function decodeBase64(text: string, alphabet: keyof typeof FORMS = 'base64'): Buffer | undefined {
  const [, digits, padding] = FORMS[alphabet].exec(text) ?? [];
  if (digits === undefined || digits.length % 4 === 1 || (padding && text.length % 4 !== 0)) return undefined;
  return Buffer.from(digits, alphabet);
}
