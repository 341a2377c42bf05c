import type { Extension } from '../container/plan/extension.js';
import { CORS_EXTENSION } from '../extensions/cors/index.js';
import { JSP_EXTENSION } from '../extensions/jsp/index.js';
import { JVM_ONLY_EXTENSION } from '../extensions/jvm-only/index.js';
import { SHIRO_EXTENSION } from '../extensions/shiro/index.js';
import { SPRING_EXTENSION } from '../extensions/spring/index.js';
import { URL_REWRITE_EXTENSION } from '../extensions/urlrewrite/index.js';
import { WEBSOCKET_EXTENSION } from '../extensions/websocket/index.js';
import { fromDefinition } from './from-definition.js';

export const BUILT_IN_EXTENSIONS: readonly Extension[] = [
  JSP_EXTENSION,
  fromDefinition(CORS_EXTENSION),
  SPRING_EXTENSION,
  JVM_ONLY_EXTENSION,
  fromDefinition(URL_REWRITE_EXTENSION),
  fromDefinition(SHIRO_EXTENSION),
  WEBSOCKET_EXTENSION,
];
