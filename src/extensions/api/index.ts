// All of `webxml/extension`. Whatever is exported here is promised, and docs/extensions.md names it.
export { defineExtension, defineFilter, type ExtensionDefinition } from './define.js';
export * as params from './params.js';
export * as cors from './cors.js';
export * as java from './java.js';
export { asSent } from './sent-request.js';

export { andThen, type Awaitable } from '../../core/awaitable.js';
export { error, note, warning, type Finding } from '../../core/finding.js';
export type { Located, Position } from '../../core/position.js';
export { messageOf, quote } from '../../core/printable.js';
export type { Reason } from '../../core/refusal.js';
export type { ComponentDeclaration, Param } from '../../descriptor/model.js';
export type { FilterSetup } from '../../filters/define-filter.js';
export type { Chain, DoFilter, Environment, FilterDefinition, Runtime, Traits } from '../../filters/definition.js';
export { InvalidValue, type ParamValues } from '../../filters/params.js';
export type { CorsPolicy, Policy, SamplesPolicy, Setting } from '../../filters/policy.js';
export type { JavaPattern } from '../../java/regex.js';
export { IllegalArgumentException } from '../../servlet/exceptions.js';
export type { HttpServletRequest } from '../../servlet/http-request.js';
export type { HttpServletResponse } from '../../servlet/http-response.js';
export { isToken } from '../../servlet/raw-headers.js';
export { HttpServletResponseWrapper } from '../../servlet/response-wrapper.js';
export type { ExpiringSets } from '../../store/store.js';
