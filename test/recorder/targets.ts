import type { Options } from '../../src/core/options.js';
import { tomcatVersion } from '../../src/core/tomcat-version.js';

/** A real server to record from, and the options with which webxml imitates it. */
export interface Target {
  readonly name: string;
  /** A release, such as `9.0.125`. */
  readonly tomcat: string;
  /** Maven coordinates. Their dependencies come with them. */
  readonly jars: readonly string[];
  /** A folder of Java sources to compile against them, from the project's root. */
  readonly sources?: string;
  readonly options: Options;
}

const JASPER = 'org.apache.tomcat.embed:tomcat-embed-jasper';

/** A release, or the latest of a line. */
export function tomcat(version = '10.1'): Target {
  const { name } = tomcatVersion(version);
  return { name: `Tomcat ${name}`, tomcat: name, jars: [], options: { tomcat: name } };
}

/** Another library's jars in a Tomcat: 9.0 or older for a javax library, 10.1 or newer for a jakarta one. */
export function library(name: string, host: Target, jars: readonly string[], options: Options = {}): Target {
  return { name, tomcat: host.tomcat, jars: [...host.jars, ...jars], options: { ...host.options, ...options } };
}

function spring(line: string, release: string, host: Target): Target {
  return library(`Spring ${release}`, host, [`org.springframework:spring-webmvc:${release}`], { spring: line });
}

/** With Spring MVC or without, which changes how version 6 matches patterns. */
function springSecurity(release: string, host: Target, withMvc = false): Target {
  const jars = ['web', 'config'].map((part) => `org.springframework.security:spring-security-${part}:${release}`);
  if (withMvc) return library(`Spring Security ${release} with MVC`, host, jars);
  const web = host.jars.map((jar) => jar.replace('spring-webmvc', 'spring-web'));
  return library(`Spring Security ${release}`, { ...host, jars: web }, jars);
}

export const SPRING = {
  '4.3': spring('4.3', '4.3.30.RELEASE', tomcat('9.0')),
  '5.3': spring('5.3', '5.3.39', tomcat('9.0')),
  '6.2': spring('6.2', '6.2.19', tomcat('10.1')),
};

export const SPRING_SECURITY = {
  '5.8': springSecurity('5.8.16', SPRING['5.3']),
  '6.5': springSecurity('6.5.11', SPRING['6.2']),
};

export const SPRING_SECURITY_MVC = {
  '5.8': springSecurity('5.8.16', SPRING['5.3'], true),
  '6.5': springSecurity('6.5.11', SPRING['6.2'], true),
};

/** The same target with Jasper and JSTL, so that it runs JSPs. */
export function withPages(host: Target, more: readonly string[] = []): Target {
  const jstl = isJakarta(host)
    ? [
        'org.glassfish.web:jakarta.servlet.jsp.jstl:3.0.1',
        'jakarta.servlet.jsp.jstl:jakarta.servlet.jsp.jstl-api:3.0.0',
      ]
    : ['org.apache.taglibs:taglibs-standard-impl:1.2.5', 'org.apache.taglibs:taglibs-standard-spec:1.2.5'];
  const jasper = [
    `${JASPER}:${host.tomcat}`,
    `org.apache.tomcat.embed:tomcat-embed-el:${host.tomcat}`,
    'org.eclipse.jdt:ecj:3.33.0',
  ];
  return library(`${host.name} with Jasper`, host, [...jasper, ...jstl, ...more]);
}

export function runsPages({ jars }: Target): boolean {
  return jars.some((jar) => jar.startsWith(JASPER));
}

export function isJakarta(target: Target): boolean {
  return tomcatVersion(target.tomcat).has('jakartaNames');
}
