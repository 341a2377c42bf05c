import test from 'ava';
import { serverXml, SHOP } from './conf-files.js';
import { read } from './read.js';

const connector = (port, attributes = '', children = '') =>
  `<Connector port="${port}" ${attributes}>${children}</Connector>`;
const TLS = 'SSLEnabled="true" scheme="https" secure="true"';
const CERTIFICATES = connector(8443, TLS, '<SSLHostConfig certificateVerification="required"/>');

const cases = [
  {
    rule: "the defaults are Tomcat's built-in ones",
    settings: {
      maxParameterCount: 10_000,
      maxPartCount: 50,
      maxPostSize: 2_097_152,
      URIEncoding: 'UTF-8',
      redirectPort: 443,
    },
  },
  {
    rule: '7.0 has its own defaults',
    options: { tomcat: '7.0' },
    settings: { URIEncoding: 'ISO-8859-1', maxPartCount: -1 },
  },
  { rule: '11.0 has its own defaults', options: { tomcat: '11.0' }, settings: { maxParameterCount: 1000 } },
  {
    rule: 'attributes are read by their types',
    service: connector(
      80,
      'maxPostSize="-1" allowTrace="TRUE" parseBodyMethods="POST, PUT" encodedSolidusHandling="Decode"',
    ),
    settings: {
      maxPostSize: -1,
      allowTrace: true,
      parseBodyMethods: ['POST', 'PUT'],
      encodedSolidusHandling: 'decode',
    },
  },
  {
    rule: 'the proxy attributes are read',
    service: connector(80, 'proxyName="shop.example" proxyPort="443" scheme="https" secure="true"'),
    settings: { proxyName: 'shop.example', proxyPort: 443, scheme: 'https', secure: true },
  },
  {
    rule: 'the size for requests beats the size for both directions',
    service: connector(80, 'maxHttpRequestHeaderSize="1024" maxHttpHeaderSize="65536"'),
    settings: { maxHttpHeaderSize: 1024 },
  },
  {
    rule: 'a value that Tomcat cannot use leaves the default',
    service: connector(80, 'maxPostSize="1m" URIEncoding="UTF-16" parseBodyMethods="TRACE"'),
    settings: { maxPostSize: 2_097_152, URIEncoding: 'UTF-8', parseBodyMethods: ['POST'] },
    problems: Array(3).fill('warning CONF_VALUE_IGNORED'),
  },
  {
    rule: 'a misspelt attribute is pointed out, and a harmless one is not',
    service: connector(80, 'maxPostsize="1" maxThreads="10"'),
    settings: { maxPostSize: 2_097_152 },
    problems: ['warning CONF_MISSPELT'],
  },
  {
    rule: 'an option beats server.xml',
    service: connector(80, 'relaxedQueryChars="|" relaxedPathChars="^" URIEncoding="UTF-8"'),
    options: { relaxedQueryChars: '[]', URIEncoding: 'latin1' },
    settings: { relaxedQueryChars: '[]', relaxedPathChars: '^', URIEncoding: 'ISO-8859-1' },
  },
  {
    rule: 'connectors that differ only in transport need no choice',
    service: [
      connector(8443, TLS),
      connector(8009, 'protocol="AJP/1.3" redirectPort="8443"'),
      connector(8080, 'connectionTimeout="20000" redirectPort="8443"'),
    ].join(''),
    settings: { connectionTimeout: 20_000, redirectPort: 8443, secure: false },
  },
  {
    rule: 'connectors that differ stop the start',
    service: connector(80) + connector(81, 'maxPostSize="10"'),
    problems: ['error CONNECTOR_AMBIGUOUS'],
  },
  {
    rule: '--connector chooses',
    service: connector(80) + connector(81, 'maxPostSize="10"'),
    options: { connector: 81 },
    settings: { maxPostSize: 10 },
  },
  {
    rule: 'a TLS connector does not make plain HTTP secure',
    service: connector(8443, TLS),
    settings: { secure: false, scheme: undefined },
    problems: ['warning CONNECTOR_TLS'],
  },
  {
    rule: 'a demand for certificates on one connector forces a choice',
    service: connector(80) + CERTIFICATES,
    problems: ['error CONNECTOR_AMBIGUOUS'],
  },
  ...[CERTIFICATES, connector(8443, `${TLS} clientAuth="true"`)].map((service) => ({
    rule: `a demand for certificates stops the start: ${service}`,
    service,
    problems: ['error CONF_UNSUPPORTED', 'warning CONNECTOR_TLS'],
  })),
  {
    rule: 'a foreign protocol stops the start',
    service: connector(80, 'protocol="a.B"'),
    problems: ['error CONF_UNSUPPORTED'],
  },
];

for (const { rule, service, options, settings, problems = [] } of cases) {
  test(rule, async (t) => {
    const deployment = await read(
      t,
      { ...SHOP, ...(service && { 'conf/server.xml': serverXml({ service }) }) },
      options,
    );
    t.deepEqual(deployment.problems, problems);
    if (settings) t.like(deployment.server.connector, settings);
  });
}
