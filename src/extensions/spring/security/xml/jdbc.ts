// Users and remember-me tokens in a database.
import { quote } from '../../../../core/printable.js';
import type { BeanValue } from '../../beans/bean.js';
import { attempt, unsupported } from '../../beans/fault.js';
import { GROUP_AUTHORITIES, jdbcUsers, type Query } from '../users/jdbc.js';
import type { UserDetailsService } from '../users/providers.js';
import { boundMethod, type BeanSettings } from './beans.js';
import type { SecurityElement } from './element.js';
import type { Reading } from './reading.js';

/** A data source is bound by its name. Its own definition, with the driver and the password, is not read. */
export function dataSourceBean(value: BeanValue, reading: Reading): Query {
  const { reference } = value;
  if (!reference)
    throw unsupported(value.at, 'a data source without a name', 'Give it an id, and bind a module to that.');
  if (reading.environment.isReplaced(reference.text)) return boundMethod<Query>(reference, 'query', () => [], reading);
  const fix = `Give it with --bind ${reference.text}=MODULE. The module exports query(sql, values), which gives the rows.`;
  throw unsupported(reference.at, `the data source ${quote(reference.text)}, since it has no database drivers`, fix);
}

/** A `<jdbc-user-service>`. */
export function readJdbcUsers(element: SecurityElement): UserDetailsService | undefined {
  // A cache only saves queries.
  element.ignore('id', 'cache-ref');
  const prefix = element.text('role-prefix');
  const queries = {
    users: element.text('users-by-username-query'),
    authorities: element.text('authorities-by-username-query'),
    groupAuthorities: element.text('group-authorities-by-username-query'),
    rolePrefix: prefix,
  };
  const name = element.required('data-source-ref');
  const { context, report } = element.reading;
  const query = name && attempt(report, () => dataSourceBean(context.ref(name), element.reading));
  return query && jdbcUsers(query, queries);
}

/** A `JdbcDaoImpl` or a `JdbcUserDetailsManager`. */
export function jdbcUsersBean(bean: BeanSettings): UserDetailsService {
  const [authorities, groups] = [bean.text('authoritiesByUsernameQuery'), bean.text('groupAuthoritiesByUsernameQuery')];
  // It serves only to change passwords.
  bean.value('authenticationManager');
  return jdbcUsers(dataSourceBean(bean.required('dataSource', 0), bean.reading), {
    users: bean.text('usersByUsernameQuery'),
    authorities: bean.flag('enableAuthorities') === false ? null : authorities,
    groupAuthorities: bean.flag('enableGroups') ? (groups ?? GROUP_AUTHORITIES) : undefined,
    rolePrefix: bean.text('rolePrefix'),
    keepsTypedName: bean.flag('usernameBasedPrimaryKey') === false,
  });
}
