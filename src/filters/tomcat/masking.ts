// Logs are read by more people than sessions are, so what would let a reader act as the user stays out of them.

export const MASK = '***';

const SECRET_NAME =
  /pass(?:w|phrase|code|$)|pwd|secret|token|nonce|[cx]srf|sess(?:ion)?[-_]?id|session$|auth(?:$|oriz|entic|[-_])|credential|api[-_]?key|signature|cookie|remember|jwt|assertion/i;
/** A session id or a nonce, under whatever name it was configured. */
const TOKEN = /(?<![\dA-F])[\dA-F]{32}(?![\dA-F])|(?<=%3D)[\dA-F]{32}/g;
const URL_PARAMETER = /((?:^|[?&;#])([^=?&;#]*)=)([^&;?#\s]*)/g;
const URL_PASSWORD = /(\/\/[^/:@\s]*:)[^/@\s]*@/g;

function isSecretName(name: string): boolean {
  return SECRET_NAME.test(
    name.replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16))),
  );
}

/** Masks the secrets in a URL or a query, or in any text that may hold one. */
export function maskText(text: string): string {
  return text
    .replace(URL_PARAMETER, (whole, start: string, name: string) => (isSecretName(name) ? start + MASK : whole))
    .replace(URL_PASSWORD, `$1${MASK}@`)
    .replace(TOKEN, MASK);
}

/** The value of a header, cookie, parameter or attribute, as it may be logged. */
export function maskValue(name: string, value: string): string {
  return isSecretName(name) ? MASK : maskText(value);
}
