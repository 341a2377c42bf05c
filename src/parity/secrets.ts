export const MASK = '<token>';

const SECRET_NAME =
  /auth(?!or(?!iz))|cookie|token|secret|key(?![a-z])|sess|csrf|xsrf|nonce|signature|credential|ticket|jwt|saml|^(?:sid|sig|code|otp)$/i;
const PASSWORD_NAME = /passw|passphrase|pwd|(?:^|[^a-z])pass$/i;
/** Long runs of hex or Base64, UUIDs and JSON web tokens. */
const TOKEN_LIKE = /[\da-f]{32}|[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}|eyJ[\w-]{8}|(?=[\w+-]{0,39}\d)[\w+-]{40}/i;

export function isPasswordName(name: string): boolean {
  return PASSWORD_NAME.test(name);
}

/** Whether a header or a parameter may hold a credential, a session id or a nonce. It errs towards yes. */
export function mayBeSecret(name: string, value: string): boolean {
  return SECRET_NAME.test(name) || isPasswordName(name) || TOKEN_LIKE.test(value);
}

export function splitPair(pair: string): [name: string, value: string] {
  const equals = pair.indexOf('=');
  return equals < 0 ? [pair, ''] : [pair.slice(0, equals), pair.slice(equals + 1)];
}

export function withoutSessionIds(path: string): string {
  return path.replace(/;([^;/?=]*)=([^;/?]*)/g, (whole, name: string, value: string) =>
    mayBeSecret(name, value) ? '' : whole,
  );
}

export function maskUrl(url: string): string {
  return withoutSessionIds(url)
    .replace(/^(\w+:\/\/)[^/?#]*@/, '$1')
    .replace(/([?&#])([^&#=]*)=([^&#]*)/g, (whole, mark: string, name: string, value: string) =>
      mayBeSecret(name, value) ? `${mark}${name}=${MASK}` : whole,
    );
}
