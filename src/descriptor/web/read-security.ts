import { error } from '../../core/finding.js';
import type { LoginConfig, ResourceCollection, SecurityConstraint } from '../model.js';
import type { XmlElement } from '../xml-model.js';
import { elementsAt, textsAt, type ElementReader } from './element-reader.js';
import type { Layer } from './layer.js';

export function readSecurity(root: XmlElement, layer: Layer, read: ElementReader): void {
  for (const element of elementsAt(root, 'security-constraint')) layer.constraints.push(readConstraint(element, read));
  for (const role of textsAt(root, 'security-role/role-name')) layer.roles.push(role);
  const login = read.only(root, 'login-config');
  if (login) layer.login = readLogin(login, read);
}

function readConstraint(element: XmlElement, read: ElementReader): SecurityConstraint {
  const restricted = elementsAt(element, 'auth-constraint').length > 0;
  return {
    collections: elementsAt(element, 'web-resource-collection').map((child) => readCollection(child, read)),
    roles: restricted ? textsAt(element, 'auth-constraint/role-name') : undefined,
    transportGuarantee: read.text(element, 'user-data-constraint/transport-guarantee'),
    at: element.at,
  };
}

function readCollection(element: XmlElement, read: ElementReader): ResourceCollection {
  const urlPatterns = read.urlPatterns(element);
  if (urlPatterns.length === 0) read.wanted(element, 'url-pattern');
  const methods = textsAt(element, 'http-method');
  const omittedMethods = textsAt(element, 'http-method-omission');
  if (methods[0] && omittedMethods[0]) {
    const message = 'a <web-resource-collection> has both <http-method> and <http-method-omission>';
    read.report(error('METHODS_MIXED', omittedMethods[0].at, message, 'Keep one kind, or make two collections.'));
  }
  return { name: textsAt(element, 'web-resource-name').at(-1), urlPatterns, methods, omittedMethods, at: element.at };
}

function readLogin(element: XmlElement, read: ElementReader): LoginConfig {
  return {
    authMethod: read.text(element, 'auth-method'),
    realmName: read.text(element, 'realm-name'),
    loginPage: read.page(element, 'form-login-config/form-login-page'),
    errorPage: read.page(element, 'form-login-config/form-error-page'),
    at: element.at,
  };
}
