export const BRIDGE_CODES = {
  BRIDGE_CONTROLLER_BYPASSED:
    'A route is taken out of a servlet or a front-controller filter, whose own checks no longer run for it.',
  BRIDGE_GUARD_LOST:
    'An interceptor or method security covers a path that has moved to Node, and is not named with `--skip`.',
  BRIDGE_KEY: "Tomcat has no key or another key, or has refused a request's ticket.",
  BRIDGE_LOOSE_ROUTING:
    'An Express application has a mount path that matches in any letter case, which the rules of a Java filter may not.',
  BRIDGE_MISSING: 'The Tomcat at `--fallback` has no bridge, or has to be restarted to use it.',
  BRIDGE_NAME_UNKNOWN:
    'A name in `--bind`, `--skip` or `--front-controller` is not in the descriptor. It is an error if Tomcat lacks it too.',
  BRIDGE_NO_APPLICATION: 'Tomcat does not run this application at the context path.',
  BRIDGE_TOMCAT_FAILED:
    'The Tomcat of `--with-tomcat` could not start the application, or has ended and is started again.',
  BRIDGE_UNANSWERABLE:
    'Code on Node asked for a role, an attribute or a name that was not sent ahead or cannot cross. The request fails.',
  BRIDGE_UNENCRYPTED: 'Tomcat calls webxml over a network, on connections that are authenticated but not encrypted.',
  BRIDGE_UNREACHABLE: 'Tomcat cannot connect back to webxml.',
  BRIDGE_VERSION: "Tomcat's `webxml-bridge.jar` was written by another version of webxml.",
} as const;
