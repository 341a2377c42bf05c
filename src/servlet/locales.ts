const LANGUAGE_RANGE = /^[ \t]*([a-z]{1,8}(?:-[a-z0-9]{1,8})*)[ \t]*(?:;[ \t]*q[ \t]*=[ \t]*([01](?:\.\d*)?)[ \t]*)?$/i;

let serverLocale: string | undefined;

export function defaultLocale(): string {
  return (serverLocale ??= new Intl.DateTimeFormat().resolvedOptions().locale);
}

/** The language tags of `Accept-Language`, the most wanted first; without any, the server's own. */
export function acceptedLocales(headers: readonly string[]): string[] {
  const tags = headers
    .flatMap((header) => header.split(','))
    .flatMap((item) => {
      const [, tag, quality = '1'] = LANGUAGE_RANGE.exec(item) ?? [];
      return tag && Number(quality) > 0 ? [{ tag, quality: Number(quality) }] : [];
    })
    .sort((one, other) => other.quality - one.quality)
    .map(({ tag }) => tag);
  return tags.length > 0 ? tags : [defaultLocale()];
}
