// Rules by content type that no response matches.
import { mimeTypeOf } from '../../container/static/mime-types.js';
import { warning, type Finding } from '../../core/finding.js';
import { nearMiss } from '../../core/near-miss.js';
import { quote } from '../../core/printable.js';
import { policiesOf } from '../components.js';
import type { Survey } from '../survey.js';

const MAJOR_TYPES = ['application', 'audio', 'font', 'image', 'message', 'model', 'multipart', 'text', 'video'];
/** The types that tutorials give to the files of each extension. Tomcat sends only one of them. */
const TYPES_BY_EXTENSION: Readonly<Record<string, readonly string[]>> = {
  js: [
    'text/javascript',
    'application/javascript',
    'application/x-javascript',
    'text/js',
    'application/js',
    'text/x-javascript',
  ],
  css: ['text/css', 'application/css'],
  html: ['text/html', 'text/htm'],
  json: ['application/json', 'text/json'],
  jpg: ['image/jpeg', 'image/jpg', 'image/pjpeg'],
  png: ['image/png', 'image/x-png'],
  gif: ['image/gif'],
  svg: ['image/svg+xml', 'image/svg'],
  ico: ['image/x-icon', 'image/ico', 'image/icon', 'image/vnd.microsoft.icon'],
  woff: ['font/woff', 'application/font-woff', 'application/x-font-woff'],
  woff2: ['font/woff2', 'application/font-woff2', 'application/x-font-woff2'],
  ttf: ['font/ttf', 'application/x-font-ttf', 'font/truetype', 'application/font-sfnt'],
  otf: ['font/otf', 'application/x-font-otf', 'font/opentype'],
  pdf: ['application/pdf', 'application/x-pdf'],
};
/** Older releases gave these other types, and which is not modelled. */
const RETYPED_EXTENSIONS = ['js', 'woff', 'woff2', 'ttf', 'otf'];
const USUAL_TYPES = Object.values(TYPES_BY_EXTENSION).flatMap((types) => types.slice(0, 1));

/** Why the type matches nothing, and the one that was probably meant. */
function mismatch(type: string, { descriptor, plan }: Survey): readonly [why: string, meant: string] | undefined {
  const [major = '', minor] = type.replace(/;.*/s, '').split('/');
  const extension = Object.keys(TYPES_BY_EXTENSION).find((each) => TYPES_BY_EXTENSION[each]?.includes(type));
  if (extension !== undefined) {
    const isKnown =
      descriptor.mimeTypes.has(extension) || !RETYPED_EXTENSIONS.includes(extension) || plan.tomcat.has('jakartaNames');
    const sent = isKnown ? mimeTypeOf(descriptor, `/file.${extension}`) : undefined;
    return sent === undefined || sent === type ? undefined : [`Tomcat sends .${extension} files as ${sent}`, sent];
  }
  if (!MAJOR_TYPES.includes(major.toLowerCase())) {
    const ofFiles = minor === undefined ? mimeTypeOf(descriptor, `/file.${major.replace(/^\./, '')}`) : undefined;
    const meant = ofFiles ?? nearMiss(major, MAJOR_TYPES)?.concat(minor === undefined ? '' : `/${minor}`);
    return meant === undefined ? undefined : ['it is not a content type', meant];
  }
  // The subtypes of images and fonts are too short and too many to tell a slip from another format.
  const meant = major === 'text' || major === 'application' ? nearMiss(type, USUAL_TYPES, 1) : undefined;
  const isOtherFormat = minor !== undefined && mimeTypeOf(descriptor, `/file.${minor}`) !== undefined;
  return meant === undefined || meant === type.toLowerCase() || isOtherFormat ? undefined : ['it is misspelt', meant];
}

export function* checkContentTypes(survey: Survey): Iterable<Finding> {
  for (const component of survey.components.all) {
    const types = policiesOf(component, 'headers').flatMap((policy) => policy.types ?? []);
    for (const type of types.filter((each) => !/[*,]/.test(each))) {
      const [why, meant = ''] = mismatch(type, survey) ?? [];
      if (why === undefined || types.includes(meant)) continue;
      const { params, at } = component.declaration;
      const written = params.find(({ name }) => name.text.toLowerCase().endsWith(` ${type.toLowerCase()}`));
      const message = `the rule for ${quote(type)} matches none of the application's files: ${why}`;
      yield warning('TYPE_NEVER_SENT', written?.name.at ?? at, message, `Write ${meant}.`);
    }
  }
}
