// Spring's SQL, run through the module that is bound to a data source.
import type { Awaitable } from '../../../../core/awaitable.js';
import type { TokenRepository } from './remember-me-tokens.js';
import type { UserDetailsService } from './providers.js';

/** Runs SQL that has a `?` for each value. It gives the rows, each an array of its columns. */
export type Query = (sql: string, values: readonly unknown[]) => Awaitable<unknown>;

export interface UserQueries {
  readonly users?: string;
  /** `null` leaves this query out. */
  readonly authorities?: string | null;
  /** Without it, groups are not asked for. */
  readonly groupAuthorities?: string;
  readonly rolePrefix?: string;
  /** Whether the user is called what was typed, and not what the first column says. */
  readonly keepsTypedName?: boolean;
}

export const GROUP_AUTHORITIES =
  'select g.id, g.group_name, ga.authority from groups g, group_members gm, group_authorities ga ' +
  'where gm.username = ? and g.id = ga.group_id and g.id = gm.group_id';

async function select(query: Query, sql: string, value: string, columns: number): Promise<unknown[][]> {
  const rows: unknown = await query(sql, [value]);
  if (!Array.isArray(rows) || !rows.every((row): row is unknown[] => Array.isArray(row))) {
    throw new TypeError('the data source must give an array of rows, and each row as an array of its columns');
  }
  if (rows.some(({ length }) => length < columns)) throw new TypeError(`this query needs ${columns} columns: ${sql}`);
  return rows;
}

function textOf(column: unknown): string {
  if (typeof column === 'string') return column;
  if (typeof column === 'number' || typeof column === 'bigint' || Buffer.isBuffer(column)) return column.toString();
  throw new TypeError('a column that must hold text is NULL, or of another type');
}

/** Drivers give a boolean, a number, text, or the one byte of a BIT. What is not plainly true is false. */
function isTrue(column: unknown): boolean {
  if (Buffer.isBuffer(column)) return column.length === 1 && column[0] === 1;
  if (typeof column === 'string') return /^\s*(?:1|t|true|y|yes|on)\s*$/i.test(column);
  return column === true || column === 1 || column === 1n;
}

/** Spring's `JdbcDaoImpl`. A user without any authority counts as unknown. */
export function jdbcUsers(query: Query, queries: UserQueries): UserDetailsService {
  const {
    users = 'select username,password,enabled from users where username = ?',
    authorities = 'select username,authority from authorities where username = ?',
    groupAuthorities,
    rolePrefix = '',
  } = queries;
  const lastColumn = async (sql: string | null | undefined, name: string, columns: number): Promise<string[]> =>
    sql ? (await select(query, sql, name, columns)).map((row) => rolePrefix + textOf(row[columns - 1])) : [];
  return {
    async loadUserByUsername(typed) {
      const [row] = await select(query, users, typed, 3);
      if (!row) return null;
      const name = textOf(row[0]);
      const held = new Set([
        ...(await lastColumn(authorities, name, 2)),
        ...(await lastColumn(groupAuthorities, name, 3)),
      ]);
      if (held.size === 0) return null;
      const username = queries.keepsTypedName ? typed : name;
      return { username, password: textOf(row[1]), enabled: isTrue(row[2]), authorities: [...held].sort() };
    },
  };
}

/** Spring's `JdbcTokenRepositoryImpl`, on the table `persistent_logins`. */
export function jdbcTokens(query: Query): TokenRepository {
  return {
    async create({ username, series, value, lastUsed }) {
      const sql = 'insert into persistent_logins (username, series, token, last_used) values(?,?,?,?)';
      await query(sql, [username, series, value, lastUsed]);
    },
    async update({ series, value, lastUsed }) {
      await query('update persistent_logins set token = ?, last_used = ? where series = ?', [value, lastUsed, series]);
    },
    async find(series) {
      const sql = 'select username,series,token,last_used from persistent_logins where series = ?';
      const [row, another] = await select(query, sql, series, 4);
      if (!row || another) return undefined;
      const [username, , value, lastUsed] = row;
      if (!(lastUsed instanceof Date)) throw new TypeError('the data source must give last_used as a Date');
      return { username: textOf(username), series, value: textOf(value), lastUsed };
    },
    async removeAllOf(username) {
      await query('delete from persistent_logins where username = ?', [username]);
    },
  };
}
