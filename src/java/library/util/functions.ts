// The default methods of the functional interfaces, whose values are plain functions.
import { typeToken } from '../lang/classes.js';

export const JavaFunction = typeToken<(...values: never[]) => unknown>(
  'java.util.function.Function',
  (value) => typeof value === 'function',
);

type Test<Values extends unknown[]> = (...values: Values) => boolean;

export const Functions = {
  identity:
    <T>(): ((value: T) => T) =>
    (value) =>
      value,
  andThen:
    <Values extends unknown[], R, S>(
      first: (...values: Values) => R,
      second: (value: R) => S,
    ): ((...values: Values) => S) =>
    (...values) =>
      second(first(...values)),
  inTurn:
    <Values extends unknown[]>(
      first: (...values: Values) => void,
      second: (...values: Values) => void,
    ): ((...values: Values) => void) =>
    (...values) => {
      first(...values);
      second(...values);
    },
  and:
    <Values extends unknown[]>(a: Test<Values>, b: Test<Values>): Test<Values> =>
    (...values) =>
      a(...values) && b(...values),
  or:
    <Values extends unknown[]>(a: Test<Values>, b: Test<Values>): Test<Values> =>
    (...values) =>
      a(...values) || b(...values),
  negate:
    <Values extends unknown[]>(test: Test<Values>): Test<Values> =>
    (...values) =>
      !test(...values),
};
