// Small Java classes, each of which can be had as source or, without a compiler, as a class file.

const FILTER = 'jakarta.servlet.GenericFilter';
const SERVLET = 'jakarta.servlet.http.HttpServlet';
const INITIALIZER = 'jakarta.servlet.ServletContainerInitializer';

const webFilter = (elements) => ({ parent: FILTER, annotations: { WebFilter: elements } });

export const CLASSES = {
  Gate: webFilter({ urlPatterns: ['/admin/*', '*.do'] }),
  Named: webFilter({ filterName: 'named', value: ['/named/*'] }),
  ByServlet: webFilter({ servletNames: ['plain'] }),
  Unmapped: webFilter({}),
  Plain: { parent: SERVLET },
  Secured: { parent: SERVLET, annotations: { ServletSecurity: {} } },
  Vault: { parent: SERVLET, annotations: { ServletSecurity: {}, WebServlet: { value: ['/vault'] } } },
  SecuredBase: { parent: SERVLET, abstract: true, annotations: { ServletSecurity: {} } },
  Heir: { parent: 'app.SecuredBase' },
  Starter: { interfaces: [INITIALIZER] },
  StarterBase: { interfaces: [INITIALIZER], abstract: true },
  StarterHeir: { parent: 'app.StarterBase' },
};

const ADMINS_ONLY = '@HttpConstraint(rolesAllowed = "admin")';
const METHODS = `
  public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain) {}
  public void onStartup(java.util.Set<Class<?>> types, ServletContext context) {
    context.setAttribute("initializer " + getClass().getName(), true);
  }`;

export function javaSource(name, { parent = 'Object', interfaces = [], abstract = false, annotations = {} }) {
  const literal = (value) => JSON.stringify(value).replace(/^\[(.*)\]$/, '{$1}');
  const written = Object.entries(annotations).map(([annotation, elements]) => {
    const pairs = Object.entries(elements).map(([element, value]) => `${element} = ${literal(value)}`);
    return `@${annotation}(${annotation === 'ServletSecurity' ? ADMINS_ONLY : pairs.join(', ')})\n`;
  });
  const heritage = `extends ${parent}${interfaces.length > 0 ? ` implements ${interfaces.join(', ')}` : ''}`;
  return `package app;
import jakarta.servlet.*;
import jakarta.servlet.annotation.*;
${written.join('')}public ${abstract ? 'abstract ' : ''}class ${name} ${heritage} {${METHODS}
}
`;
}

const short = (value) => Buffer.from([value >> 8, value & 0xff]);
const counted = (items) => Buffer.concat([short(items.length), ...items]);
const tagged = (tag, ...rest) => Buffer.concat([Buffer.from(tag, 'latin1'), ...rest]);

const threeBytes = (unit) => [0xe0 | (unit >> 12), 0x80 | ((unit >> 6) & 0x3f), 0x80 | (unit & 0x3f)];
const unitBytes = (unit) => Buffer.from(unit.isWellFormed() ? unit : threeBytes(unit.charCodeAt(0)));
const modifiedUtf8 = (text) => Buffer.concat(text.split('').map(unitBytes));

/** It has no methods, so a JVM could read it but not run it. */
export function classFile(
  className,
  { parent = 'java.lang.Object', interfaces = [], abstract = false, annotations = {}, api = 'jakarta' },
) {
  // A long takes two places in the pool, which a reader must allow for.
  const pool = [tagged('\x05', Buffer.alloc(8)), Buffer.alloc(0)];
  const constant = (bytes) => short(pool.push(bytes));
  const string = (text) => constant(tagged('\x01', short(modifiedUtf8(text).length), modifiedUtf8(text)));
  const type = (name) => constant(tagged('\x07', string(name.replaceAll('.', '/'))));
  const value = (given) => (Array.isArray(given) ? tagged('[', counted(given.map(value))) : tagged('s', string(given)));
  const pair = ([element, given]) => Buffer.concat([string(element), value(given)]);
  const annotation = ([name, elements]) =>
    Buffer.concat([string(`L${api}/servlet/annotation/${name};`), counted(Object.entries(elements).map(pair))]);
  const listed = counted(Object.entries(annotations).map(annotation));
  const attribute = Buffer.concat([string('RuntimeVisibleAnnotations'), short(0), short(listed.length), listed]);
  const header = [short(abstract ? 0x0421 : 0x0021), type(className), type(parent), counted(interfaces.map(type))];
  const start = [Buffer.from('cafebabe00000034', 'hex'), short(pool.length + 1), ...pool];
  return Buffer.concat([...start, ...header, counted([]), counted([]), counted([attribute])]);
}
