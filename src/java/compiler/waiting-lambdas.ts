// Calls of the library that can be given a lambda which waits. `waiting-runtime.ts` has their asynchronous forms.
import type { Context } from './context.js';
import { nonNull } from './conversions.js';
import { SILENTLY_NULL } from './facts.js';
import type { Call } from './invocation.js';
import type { Type } from './model.js';
import { refuse } from './syntax.js';
import { lineage } from './types.js';
import { valueOf, type Value } from './value.js';

const STREAM_STEPS = ['map', 'filter'];
const STREAM_ENDS = ['forEach', 'anyMatch', 'allMatch', 'noneMatch', 'findFirst'];
/** These read every item, so nothing changes if the earlier steps have all run before. */
const NEED_ALL_ITEMS = ['collect', 'toList', 'toArray', 'sorted', 'reduce', 'min', 'max'];

const HELPERS: readonly { className: string; helper: string; methods: readonly string[] }[] = [
  { className: 'java.util.stream.Stream', helper: 'waiting', methods: [...STREAM_STEPS, ...STREAM_ENDS] },
  { className: 'java.lang.Iterable', helper: 'waiting', methods: ['forEach'] },
  { className: 'java.util.Map', helper: 'waitingMap', methods: ['forEach'] },
  {
    className: 'java.util.Optional',
    helper: 'waitingOptional',
    methods: ['map', 'flatMap', 'filter', 'ifPresent', 'orElseGet'],
  },
];

/** The export that runs this method with a lambda that waits. */
export function waitingHelper(receiver: Type, name: string): string | undefined {
  const types = lineage(receiver);
  if (types.some(({ symbol }) => symbol.source)) return undefined;
  return HELPERS.find(
    ({ className, methods }) => methods.includes(name) && types.some(({ symbol }) => symbol.name === className),
  )?.helper;
}

export function callWaiting(
  context: Context,
  helper: string,
  receiver: Value,
  { method, args, result, needsTarget, at }: Call,
): Value {
  const subject = receiver.pendingAt ? receiver.code : context.call(helper, nonNull(context, receiver).code);
  const code = `${subject}.${method.name}(${args.map((argument) => nonNull(context, argument).code).join(', ')})`;
  if (helper === 'waiting' && STREAM_STEPS.includes(method.name)) return { ...valueOf(code, result), pendingAt: at };
  const value = { ...valueOf(context.wait(code, at), result), needsTarget };
  return method.name === 'orElseGet' ? { ...value, nullness: SILENTLY_NULL } : value;
}

/** An ordinary stream in place of one with a step that waits, if the next step allows it. */
export function settle(context: Context, stream: Value, nextStep?: string): Value {
  const at = stream.pendingAt;
  if (!at) return stream;
  if (nextStep === undefined || !NEED_ALL_ITEMS.includes(nextStep)) {
    refuse(
      at,
      `A step of this stream may have to wait, so it cannot be ${nextStep === undefined ? 'passed on' : `followed by ${nextStep}`}. Use a loop.`,
    );
  }
  return valueOf(context.wait(`${stream.code}.settled()`, at), stream.type);
}
