import type { Case } from '../../recorder/case.js';
import { servlet } from '../../support/descriptors.js';
import {
  bean,
  beans,
  contextParam,
  corsConfiguration,
  LISTENER,
  proxy,
  springFilter,
} from '../../support/spring-beans.js';
import { A, actual, B, EVERY_SPRING } from './requests.js';

const report = servlet('report', 'probe.Report');
const ROOT = 'WEB-INF/applicationContext.xml';
const ENCODING = springFilter('CharacterEncodingFilter');

/** A bean whose encoding shows which definition won. */
const encoder = (id, encoding) => bean(ENCODING, `id="${id}"`, { encoding, forceEncoding: true });

/** Each name is a proxy on its own path, and gets one request. */
function proxies(names, webXml, files) {
  return {
    targets: EVERY_SPRING,
    webXml: [LISTENER, ...webXml, ...names.map((name) => proxy(name, {}, `/${name}`)), report],
    files,
    probe: ['encoding', 'responseEncoding'],
    requests: names.map((name) => ({ url: `/${name}` })),
  };
}

export default [
  {
    name: 'names and lifecycle',
    targets: EVERY_SPRING,
    webXml: [
      LISTENER,
      proxy('mark', { steps: 'method' }, '/plain'),
      proxy('living', { targetBeanName: 'other', targetFilterLifecycle: 'true', steps: 'method' }, '/living'),
      proxy('aliased', { targetBeanName: 'alias' }, '/aliased'),
      proxy('overridden', { targetFilterLifecycle: 'true', encoding: 'ISO-8859-2' }, '/overridden'),
      report,
    ],
    files: {
      [ROOT]: beans(
        bean('probe.Mark', 'id="mark"'),
        bean('probe.Mark', 'id="other"'),
        bean('probe.Mark', 'name="first, second"'),
        '<alias name="second" alias="alias"/>',
        encoder('overridden', 'ISO-8859-1'),
      ),
    },
    probe: ['encoding'],
    requests: ['/plain', '/living', '/aliased', '/overridden'].map((url) => ({ url })),
  },
  {
    name: 'ways to write a bean',
    ...proxies(['shorthand', 'arguments', 'named', 'child', 'narrowed'], [], {
      [ROOT]: beans(
        bean(ENCODING, 'id="shorthand" p:encoding="ISO-8859-2" p:force-encoding="true"'),
        bean(
          ENCODING,
          'id="arguments"',
          {},
          '<constructor-arg index="1" value="true"/><constructor-arg index="0" value="ISO-8859-3"/>',
        ),
        bean(ENCODING, 'id="named" c:_0="ISO-8859-4" c:_1="true" c:_2="false"'),
        '<bean id="child" parent="shorthand"><property name="encoding"><value>ISO-8859-5</value></property></bean>',
        bean(ENCODING, 'id="narrowed" c:_0="ISO-8859-7" c:_1="true"', {
          forceRequestEncoding: false,
          forceResponseEncoding: false,
        }),
      ),
    }),
  },
  {
    name: 'locations, imports and profiles',
    ...proxies(
      ['a', 'b', 'c', 'd', 'e', 'f'],
      [
        contextParam(
          'contextConfigLocation',
          'classpath:spring/main.xml;\n WEB-INF/spring/**/*-beans.xml classpath*:none/*.xml',
        ),
        contextParam('spring.profiles.active', 'live, eu'),
        contextParam('part', 'more'),
      ],
      {
        'WEB-INF/classes/spring/main.xml': beans(
          encoder('a', 'ISO-8859-1'),
          '<import resource="/parts/${part}.xml"/>',
          encoder('c', 'ISO-8859-1'),
          `<beans profile="test eu">${encoder('e', 'ISO-8859-5')}${encoder('f', 'ISO-8859-5')}</beans>`,
          `<beans profile="!live">${encoder('e', 'ISO-8859-6')}</beans>`,
          `<beans profile="default">${encoder('f', 'ISO-8859-6')}</beans>`,
        ),
        'WEB-INF/classes/spring/parts/more.xml': beans(encoder('a', 'ISO-8859-2'), '<import resource="../../b.xml"/>'),
        'WEB-INF/classes/b.xml': beans(encoder('b', 'ISO-8859-3')),
        'WEB-INF/spring/1-beans.xml': beans(encoder('c', 'ISO-8859-4'), encoder('d', 'ISO-8859-4')),
        'WEB-INF/spring/deep/2-beans.xml': beans(encoder('d', 'ISO-8859-7')),
        'WEB-INF/spring/ignored.xml': beans(encoder('c', 'ISO-8859-8')),
      },
    ),
  },
  {
    name: 'placeholders',
    ...proxies(['file', 'param', 'fallback', 'nested'], [contextParam('both', 'ISO-8859-3')], {
      [ROOT]: beans(
        '<context:property-placeholder location="classpath:a.properties, /WEB-INF/b.properties, classpath:none.properties" ignore-resource-not-found="true"/>',
        encoder('file', '${later}'),
        encoder('param', '${both}'),
        encoder('fallback', '${unset:${also.unset:ISO-8859-4}}'),
        encoder('nested', '${by.${key}}'),
      ),
      'WEB-INF/classes/a.properties': 'later=ISO-8859-1\nboth=ISO-8859-1\nkey=name\nby.name=ISO-8859-${five}\nfive=5',
      'WEB-INF/b.properties': 'later : ISO-8859-2',
    }),
  },
  {
    name: 'references between beans',
    targets: EVERY_SPRING,
    webXml: [LISTENER, proxy('cors'), report],
    files: {
      [ROOT]: beans(
        bean('org.springframework.beans.factory.config.PropertyPlaceholderConfigurer', '', {
          properties: `<props><prop key="origin">${A}</prop></props>`,
        }),
        bean(springFilter('CorsFilter'), 'id="cors" c:_0-ref="source"'),
        bean(
          'org.springframework.web.cors.UrlBasedCorsConfigurationSource',
          'id="source" p:corsConfigurations-ref="map"',
        ),
        '<util:map id="map"><entry key="/a" value-ref="settings"/></util:map>',
        corsConfiguration({ allowedOrigins: '<ref bean="origins"/>', maxAge: '<null/>' }, 'id="settings"'),
        '<util:list id="origins"><value>${origin}</value></util:list>',
      ),
    },
    requests: [actual('/a'), actual('/a', B)],
  },
  ...[
    ['a missing bean', beans()],
    ['a missing import', beans(encoder('f', 'UTF-8'), '<import resource="none.xml"/>')],
    ['an import of itself', beans(encoder('f', 'UTF-8'), '<import resource="applicationContext.xml"/>')],
    ['a placeholder without a value', beans('<context:property-placeholder/>', encoder('f', '${unset}'))],
    [
      'a property that the class lacks',
      beans(bean(springFilter('ForwardedHeaderFilter'), 'id="f"', { removeOnli: true })),
    ],
  ].map(([name, xml]) => ({
    name,
    targets: EVERY_SPRING,
    webXml: [LISTENER, proxy('f')],
    files: { [ROOT]: xml },
    starts: false,
  })),
] satisfies Case[];
