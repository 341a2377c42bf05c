// Which annotations a translation may leave without effect.
import { commentedOut } from './comments.js';
import type { Context } from './context.js';
import { missingClassReason } from './missing-classes.js';
import type { SourceFile } from './model.js';
import { refuse, type Syntax } from './syntax.js';
import { dottedName } from './type-names.js';

/** These speak only to the compiler. Those of the Servlet API become a field of the class. */
const DROPPED = /^(java\.(lang|io)\.)?(Override|SuppressWarnings|FunctionalInterface|SafeVarargs|Serial)$/;
/** These mean nothing without a framework that looks for them. */
const KEPT = [
  /^(java\.lang\.)?Deprecated$/,
  /^(?!lombok\.).*\.(Nullable|Nonnull|NonNull|NotNull|Generated|VisibleForTesting|SuppressFBWarnings|ThreadSafe)$/,
  /^(javax|jakarta)\.(persistence\.(?!Persistence)|validation\.|xml\.bind\.)/,
  /^com\.(fasterxml\.jackson|google\.gson)\./,
  /^org\.springframework\.(stereotype\.|core\.annotation\.Order$)/,
];
const SERVLET_ANNOTATIONS =
  /^(Web(Servlet|Filter|Listener|InitParam)|MultipartConfig|ServletSecurity|Http(Method)?Constraint|HandlesTypes)$/;

const WEBSOCKET_ANNOTATION =
  /^(?:javax|jakarta)\.websocket\.(On(?:Open|Message|Close|Error)|server\.(?:ServerEndpoint|PathParam))$/;

/** The classes that an annotation's name could stand for, the likeliest first. */
export function annotationNames({ imports, packageName }: SourceFile, annotation: Syntax): string[] {
  const written = dottedName(annotation.get('name'));
  const imported = imports.find((name) => name.endsWith(`.${written}`));
  if (imported || written.includes('.')) return [imported ?? written];
  const onDemand = imports.filter((name) => name.endsWith('.*')).map((name) => name.slice(0, -1) + written);
  const possible = onDemand.filter(
    (name) => !/^java\.|\.servlet\./.test(name) || (name.includes('.annotation.') && SERVLET_ANNOTATIONS.test(written)),
  );
  return [...possible, ...(packageName ? [`${packageName}.${written}`] : []), written];
}

export function isServletAnnotation(file: SourceFile, annotation: Syntax): boolean {
  return (
    webSocketAnnotationName(file, annotation) === 'ServerEndpoint' ||
    annotationNames(file, annotation).some((name) => /^(javax|jakarta)\.servlet\.annotation\./.test(name))
  );
}

/** The simple name, if it is an annotation of a WebSocket server. */
export function webSocketAnnotationName(file: SourceFile, annotation: Syntax): string | undefined {
  return annotationNames(file, annotation)
    .map((name) => WEBSOCKET_ANNOTATION.exec(name)?.[1]?.replace('server.', ''))
    .find(Boolean);
}

/** Gives them as comments, each on a line. */
export function annotationComments(context: Context, declaration: Syntax): string {
  const { names } = context.unit;
  const lines = declaration.annotations.map((annotation) => {
    const candidates = annotationNames(names.file, annotation);
    if (candidates.some((name) => DROPPED.test(name)) || isServletAnnotation(names.file, annotation)) return '';
    if (webSocketAnnotationName(names.file, annotation)) return '';
    const isActive = candidates.some((name) =>
      /^lombok\.|^(javax|jakarta)\.(annotation|inject|ejb)\.(?!N|G)|\.beans\.factory\.|\.Persistence[CU]/.test(name),
    );
    const isInert = candidates.some(
      (name) => KEPT.some((pattern) => pattern.test(name)) || names.findClass(name)?.source,
    );
    const [name = ''] = candidates;
    if (isActive || !isInert)
      refuse(
        annotation,
        `The annotation @${annotation.get('name').text} would have no effect. ${missingClassReason(name)}`,
        name,
      );
    return context.module.isPage ? '' : `${commentedOut(annotation)}\n`;
  });
  return lines.join('');
}
