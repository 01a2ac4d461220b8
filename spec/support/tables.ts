// Generated option tables, and command lines made from their words.
import fc from 'fast-check';
import { defineOptions } from '../../lib/options';
import { oneOf, rarely, sample } from './random';

const maybe = (...values) => oneOf(undefined, ...values);
const seldom = (...values) => rarely(oneOf(...values), undefined);
const plain = (value) => JSON.parse(JSON.stringify(value));

const conversion = oneOf(
  {},
  {},
  { type: 'integer' },
  { choices: ['fast', 'file'] },
  { choices: ['1', 'x'] },
);

const option = fc
  .tuple(
    fc.record({
      short: maybe(...'acfpv'),
      hidden: seldom(true),
      env: seldom('E'),
      required: seldom(true),
    }),
    oneOf(false, true),
    fc.record({ optional: seldom(true), list: seldom(true), multiple: seldom(true) }),
    conversion,
    rarely(oneOf(true), false),
  )
  .map(([common, takesValue, modifiers, conversion, hasDefault]) => {
    const item =
      'choices' in conversion ? conversion.choices[0] : 'type' in conversion ? 3 : 'text';
    const one = modifiers.list ? [item] : item;
    const fallback = takesValue ? (modifiers.multiple ? [one] : one) : true;
    const value = takesValue && { value: 'v', ...modifiers, ...conversion };
    return { ...common, ...value, ...(hasDefault && !common.required && { default: fallback }) };
  });

const LONGS = {
  color: ['color', 'colour'],
  col: 'col',
  fast: 'fast',
  file: 'file',
  port: 'port',
  portal: 'portal',
};
const options = fc
  .dictionary(oneOf(...Object.keys(LONGS)), option, { maxKeys: 4 })
  .map((specs) =>
    Object.fromEntries(
      Object.entries(specs).map(([key, spec]) => [key, { ...spec, long: LONGS[key] }]),
    ),
  );

const operands = fc
  .array(fc.tuple(conversion, fc.record({ optional: seldom(true), repeated: seldom(true) })), {
    maxLength: 3,
  })
  .map((list) =>
    list.map(([conversion, modifiers], index) => ({
      name: `n${index}`,
      ...conversion,
      ...modifiers,
    })),
  );

const settings = {
  singleDash: seldom(true),
  abbreviations: seldom(false, 3),
  order: seldom('posix'),
  negativeNumbers: seldom(true),
};
const command = (alias) =>
  fc.record({
    options,
    operands,
    aliases: maybe([alias]),
    hidden: seldom(true),
    order: seldom('posix'),
  });

const table = fc.oneof(
  fc.record({ options, operands, ...settings }),
  fc.record({
    options,
    ...settings,
    commands: fc.record({ run: command('go'), ruin: command('wreck') }),
    defaultCommand: maybe('run', null),
  }),
  fc.record({
    options,
    operands,
    commands: fc.record({ run: command('go') }),
    defaultCommand: oneOf(null),
  }),
);

function isValidTable(each) {
  try {
    return Boolean(defineOptions(each));
  } catch {
    return false;
  }
}

export const tables = (count) =>
  sample(table, 3 * count)
    .map((each) => plain({ name: 'tool', ...each }))
    .filter(isValidTable)
    .slice(0, count);

export const WORDS =
  `run go ruin wreck rum fast file 1 x -5 -- - -a -c -f -p -v -z -vf -vz -zv -ffast -p1
  --color --colo --co --col --col=1 --fast --file --fi --f --port --por --portal --port=x --color=fast
  --nope --nope=1 -color -colo -fi -port`.split(/\s+/);

export const lines = (count, seed?, maxLength = 5) =>
  sample(fc.array(oneOf(...WORDS), { maxLength }), count, seed);

/** Returns the top-level result, followed by the result of each command. */
export const levelsOf = (result) => (result ? [result, ...levelsOf(result.command)] : []);
