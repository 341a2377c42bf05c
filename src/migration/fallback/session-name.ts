const TOMCATS = 'JSESSIONID';
const OWN = 'WEBXMLSESSION';
const SUFFIX = '_WEBXML';

/** What this side calls its session cookie. A prefix such as `__Host-` stays in front, where it has its meaning. */
export function ownSessionName(tomcats: string | undefined): string {
  return tomcats && tomcats !== TOMCATS ? tomcats + SUFFIX : OWN;
}

/** A `Set-Cookie` value or a URL, with the name that Tomcat would have given the session. */
export function withTomcatsSessionName(text: string): string {
  return text.replace(`;${OWN}=`, ';jsessionid=').replace(`${OWN}=`, `${TOMCATS}=`).replace(`${SUFFIX}=`, '=');
}
