// The embedded jars carry no conf folder. These files have the effect of the ones that Tomcat ships.
import { tomcatVersion } from '../../src/core/tomcat-version.js';
import { servlet, tag } from '../support/descriptors.js';
import { descriptorFor } from './application.js';
import { runsPages, type Target } from './targets.js';

/** Only types that are the same in every version. */
const MIME_TYPES = {
  css: 'text/css',
  gif: 'image/gif',
  htm: 'text/html',
  html: 'text/html',
  jpg: 'image/jpeg',
  json: 'application/json',
  pdf: 'application/pdf',
  png: 'image/png',
  svg: 'image/svg+xml',
  txt: 'text/plain',
  xml: 'application/xml',
};

const SERVER_XML = `<Server>
  <GlobalNamingResources>
    <Resource name="UserDatabase" auth="Container" type="org.apache.catalina.UserDatabase"
      factory="org.apache.catalina.users.MemoryUserDatabaseFactory" pathname="conf/tomcat-users.xml"/>
  </GlobalNamingResources>
  <Service name="Catalina">
    <Connector protocol="HTTP/1.1"/>
    <Engine name="Catalina" defaultHost="localhost">
      <Realm className="org.apache.catalina.realm.LockOutRealm">
        <Realm className="org.apache.catalina.realm.UserDatabaseRealm" resourceName="UserDatabase"/>
      </Realm>
      <Host name="localhost" appBase="webapps"/>
    </Engine>
  </Service>
</Server>`;

function stockWebXml(target: Target): string {
  const encodings = ['request', 'response'].map((side) => tag(`${side}-character-encoding`, 'UTF-8'));
  return descriptorFor(target, [
    ...(tomcatVersion(target.tomcat).has('stockUtf8') ? encodings : []),
    servlet('default', 'org.apache.catalina.servlets.DefaultServlet', '/', { listings: false }),
    servlet('jsp', runsPages(target) ? 'org.apache.jasper.servlet.JspServlet' : 'probe.NoJsp', ['*.jsp', '*.jspx']),
    tag('session-config', tag('session-timeout', '30')),
    ...Object.entries(MIME_TYPES).map(([extension, type]) =>
      tag('mime-mapping', tag('extension', extension), tag('mime-type', type)),
    ),
    tag('welcome-file-list', ...['html', 'htm', 'jsp'].map((type) => tag('welcome-file', `index.${type}`))),
  ]);
}

export function stockConf(target: Target): Record<string, string> {
  return {
    'server.xml': SERVER_XML,
    'web.xml': stockWebXml(target),
    'context.xml': '<Context/>',
    'tomcat-users.xml': '<tomcat-users/>',
  };
}
