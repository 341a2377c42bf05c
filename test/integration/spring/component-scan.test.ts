import { execFileSync } from 'node:child_process';
import path from 'node:path';
import test from 'ava';
import { check } from '../../../src/check/check.js';
import { writeFolder } from '../../support/folders.js';
import { beans, LISTENER, proxy } from '../../support/spring-beans.js';
import { layOut } from '../../support/start.js';

const annotated = (annotation, name, body = '') =>
  `package com.acme; import org.springframework.stereotype.*; ${annotation} public class ${name} { ${body} }`;
const SOURCES = {
  'Service.java': `package org.springframework.stereotype;
    @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME)
    public @interface Service { String value() default ""; }`,
  'Plain.java': annotated('@Service', 'Plain'),
  'Named.java': annotated('@Service("audit")', 'Named'),
  'WithField.java': annotated('@Service("tenant")', 'WithField', 'String value;'),
};

test('component scanning finds the names of beans in what javac writes', async (t) => {
  const files = { 'WEB-INF/applicationContext.xml': beans('<context:component-scan base-package="com.acme"/>') };
  const { webapp } = layOut(t, [LISTENER, ...['plain', 'audit', 'tenant'].map((name) => proxy(name))], files);
  execFileSync('javac', ['-d', path.join(webapp, 'WEB-INF/classes'), ...Object.keys(SOURCES)], {
    cwd: writeFolder(t, SOURCES),
  });
  const { classes } = await check(webapp);
  t.deepEqual(
    classes.filter(({ status }) => status === 'unported').map(({ name }) => name),
    ['com.acme.Plain', 'com.acme.Named', 'com.acme.WithField'],
  );
});
