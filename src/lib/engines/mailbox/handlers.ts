import { asFields, asInteger, asList, asOneOf } from '../arguments.ts';
import { asSchema, RESULTS_MAX, type Schema } from './tlv/parse.ts';
import { TEST_MESSAGE_ID, TEST_SCHEMA } from './tlv/self-test.ts';

const ACTIONS = ['ok', 'fail', 'echo', 'reenter', 'test', 'unknown'] as const;

/**
 * What a handler does. `test` (the self-test) and `unknown` (returns NOT_IMPLEMENTED) are the driver's own.
 * The rest stand in for a driver's handlers: `ok` and `fail` only return, `echo` sends the message back with
 * id 1, and `reenter` makes a process call.
 */
export type Action = (typeof ACTIONS)[number];

/** The handler for one message id (`struct fm10k_msg_data`). */
export interface Handler {
  id: number;
  /** Without one, the payload is not parsed. */
  schema?: Schema;
  /** `null` is a missing function, which the driver refuses to register. */
  action: Action | null;
}

/** The handlers of an end, in rising order of id, and what takes every other id. */
export interface HandlerTable {
  entries: readonly Handler[];
  /** `'unknown'` if left out. */
  default?: Action | null;
}

/** The table that every end starts with. */
export const STANDARD_HANDLERS: HandlerTable = {
  entries: [
    { id: TEST_MESSAGE_ID, schema: TEST_SCHEMA, action: 'test' },
    { id: 1, schema: null, action: 'ok' },
    { id: 2, schema: null, action: 'echo' },
    { id: 3, schema: null, action: 'fail' },
    { id: 4, schema: null, action: 'reenter' },
    {
      id: 6,
      schema: [
        { id: 1, type: 'unsigned', len: 4 },
        { id: 2, type: 'bool' },
        { id: 4, type: 'string', len: 8 },
      ],
      action: 'ok',
    },
  ],
  default: 'unknown',
};

const asAction = (name: string, value: unknown): Action | null => asOneOf(name, value, [...ACTIONS, null]);

function asHandler(name: string, value: unknown): Handler {
  const { id, schema, action } = asFields(name, value, ['id', 'schema', 'action']);
  return {
    id: asInteger(`${name}.id`, id, 0, 0xffff),
    schema: asSchema(`${name}.schema`, schema),
    action: asAction(`${name}.action`, action),
  };
}

export function asHandlerTable(name: string, value: unknown): HandlerTable | null {
  if (value === null) return null;
  const { entries, default: fallback = 'unknown' } = asFields(name, value, ['entries', 'default']);
  return {
    entries: asList(`${name}.entries`, entries, asHandler),
    default: asAction(`${name}.default`, fallback),
  };
}

const rises = (items: readonly { id: number }[]): boolean =>
  items.every(({ id }, index) => index === 0 || id > items[index - 1].id);

/** Why the driver would refuse to register this table, if it would. */
export function flawInTable(table: HandlerTable | null): string | undefined {
  if (table === null) return undefined;
  if (!rises(table.entries)) return 'its message ids do not strictly rise';
  if (table.default === null) return 'the default entry has no function';
  for (const { id, schema, action } of table.entries) {
    if (action === null) return `entry ${id} has no function`;
    if (schema && !rises(schema))
      return `the attribute ids in the schema of entry ${id} do not strictly rise`;
    if (schema?.some((entry) => entry.id >= RESULTS_MAX)) {
      return `the schema of entry ${id} has an attribute id of ${RESULTS_MAX} or more`;
    }
  }
  return undefined;
}
