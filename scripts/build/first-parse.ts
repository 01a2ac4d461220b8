// Makes a program's first parse cheaper, by changing the bundle and not the source.
//
// V8 skims each function when a file is loaded, and parses it again when it is first called. One in
// brackets is compiled at once instead. So the functions that an everyday parse calls are put in
// brackets, and private methods, which cannot have them, become functions.
import type {
  CallExpression,
  ClassDeclaration,
  FunctionDeclaration,
  MethodDefinition,
  Node,
} from 'estree';
import MagicString from 'magic-string';
import { Session } from 'node:inspector/promises';
import { compileFunction } from 'node:vm';
import { parseAst } from 'rollup/parseAst';
import type * as Library from '../../lib';

type Placed<Kind = Node> = Kind & { start: number; end: number };

const WORDS = '-rn --verbose -e foo --include=src -k 3 -w a.txt b.txt c.txt'.split(' ');
const OPTSTRING = 'rne:k:w';
const TRIAL = { filename: 'first-parse' };

function nodesIn(value: unknown): Placed[] {
  if (typeof value !== 'object' || value === null) return [];
  const inner = Object.values(value).flatMap(nodesIn);
  return 'type' in value ? [value as Placed, ...inner] : inner;
}

const nameOf = (node: Node): string => (node.type === 'Identifier' ? node.name : '');

/** Every name in it, but for those of properties. */
function variablesIn(root: Node): string[] {
  const nodes = nodesIn(root);
  const properties = new Set<unknown>(
    nodes.map((node) => {
      if (node.type === 'MemberExpression') return !node.computed && node.property;
      return (
        (node.type === 'Property' || node.type === 'MethodDefinition') &&
        !node.computed &&
        node.key !== node.value &&
        node.key
      );
    }),
  );
  return nodes.filter((node) => !properties.has(node)).map(nameOf);
}

async function functionsCalledBy(trial: () => void): Promise<Set<string>> {
  const session = new Session();
  session.connect();
  await session.post('Profiler.enable');
  await session.post('Profiler.startPreciseCoverage', { callCount: true });
  trial();
  const { result } = await session.post('Profiler.takePreciseCoverage');
  session.disconnect();
  const { functions } = result.find(({ url }) => url === TRIAL.filename)!;
  return new Set(
    functions.filter(({ ranges }) => ranges[0].count > 0).map(({ functionName }) => functionName),
  );
}

/** The names of the functions that run when this CommonJS bundle parses an everyday line. */
export function functionsOfFirstParse(code: string): Promise<Set<string>> {
  return functionsCalledBy(() => {
    const library = {} as typeof Library;
    compileFunction(code, ['exports'], TRIAL).call(null, library);
    const rows = ['verbose', 'include'].map((name, has_arg) => ({ name, has_arg, val: name }));
    Array.from(library.getopt_long(['prog', ...WORDS], OPTSTRING, rows));
  });
}

/** The same for the getopt command, which is given no way to print or to exit. */
export function functionsOfCommand(code: string): Promise<Set<string>> {
  const argv = ['node', 'getopt', '-o', OPTSTRING, '-l', 'verbose,include:', '--', ...WORDS];
  const builtIns = { basename: String, writeSync: () => Infinity };
  return functionsCalledBy(() => {
    const main = compileFunction(code, ['require', 'process'], TRIAL);
    main.call(null, () => builtIns, { argv, env: {}, exit() {} });
  });
}

/** Makes a function of each method whose name is used for nothing but `this.name(...)`. */
export function liftPrivateMethods(code: string): string {
  const nodes = nodesIn(parseAst(code));
  const text = new MagicString(code);
  const callsOf = (name: string): Placed<CallExpression>[] =>
    nodes.filter((node): node is Placed<CallExpression> => {
      const callee = node.type === 'CallExpression' && node.callee;
      return (
        callee &&
        callee.type === 'MemberExpression' &&
        callee.object.type === 'ThisExpression' &&
        nameOf(callee.property) === name
      );
    });
  const methods = nodes
    .filter((node): node is Placed<ClassDeclaration> => node.type === 'ClassDeclaration')
    .flatMap((owner) =>
      owner.body.body.map((method) => ({ owner, method: method as Placed<MethodDefinition> })),
    )
    .filter(
      ({ method }) =>
        method.kind === 'method' && !/\.#|\bsuper\b/.test(code.slice(method.start, method.end)),
    )
    .map((each) => ({
      ...each,
      name: nameOf(each.method.key),
      calls: callsOf(nameOf(each.method.key)),
    }))
    .filter(
      ({ name, calls }) =>
        calls.length > 0 &&
        nodes.filter((node) => nameOf(node) === name).length === calls.length + 1,
    );

  const isLifted = (at: number): boolean =>
    methods.some(({ method }) => method.start <= at && at < method.end);
  const calls = methods.flatMap((each) => each.calls.map((call) => ({ call, name: each.name })));
  for (const { type, start, end } of nodes) {
    const isCallee = calls.some(({ call }) => call.start === start);
    if (type === 'ThisExpression' && isLifted(start) && !isCallee)
      text.overwrite(start, end, 'self');
  }
  for (const { call, name } of calls) {
    const self = isLifted(call.start) ? 'self' : 'this';
    text.overwrite(
      call.start,
      (call.callee as Placed).end + 1,
      `${name}(${self}${call.arguments[0] ? ', ' : ''}`,
    );
  }
  for (const { owner, method, name } of methods) {
    const rest = text
      .slice((method.value as Placed).start + 1, method.end)
      .replaceAll('\n\t', '\n');
    text.remove(code.lastIndexOf('\n', method.start), method.end);
    text.appendLeft(
      owner.end,
      `\nfunction ${name}(self${method.value.params[0] ? ', ' : ''}${rest}`,
    );
  }
  return text.toString();
}

/** Declarations go first, since as constants they do not exist before their line is run. */
export function compileAtOnce(code: string, names: ReadonlySet<string>): string {
  const text = new MagicString(code);
  const body = parseAst(code).body as Placed[];
  const top = 'directive' in body[0] ? body[0].end + 1 : 0;
  for (const node of body) {
    if (node.type !== 'FunctionDeclaration' || !names.has(node.id.name)) continue;
    text.remove(node.start, node.end + 1);
    text.appendLeft(top, `const ${node.id.name} = (${code.slice(node.start, node.end)});\n`);
  }
  return text.toString();
}

function namesDeclaredBy(node: Node): string[] {
  if (node.type === 'VariableDeclaration') return node.declarations.map(({ id }) => nameOf(id));
  return node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration'
    ? [node.id.name]
    : [];
}

/** Moves into the function `home` what nothing else uses, which is then not made at load. */
export function nestInside(code: string, home: string): string {
  const body = parseAst(code).body as Placed[];
  const owner = body.find(
    (node) => namesDeclaredBy(node)[0] === home,
  ) as Placed<FunctionDeclaration>;
  function reachedFrom(starts: Placed[], barrier?: Placed): Set<Placed> {
    const reached = new Set(starts);
    for (const node of reached) {
      const used = new Set(node === barrier ? [] : variablesIn(node));
      for (const other of body)
        if (namesDeclaredBy(other).some((name) => used.has(name))) reached.add(other);
    }
    return reached;
  }
  const needed = reachedFrom(
    body.filter((node) => namesDeclaredBy(node).length === 0),
    owner,
  );
  const inner = reachedFrom([owner]);
  const text = new MagicString(code);
  for (const node of body.filter((each) => !needed.has(each))) {
    text.remove(node.start, node.end + 1);
    // The others are constants whose values now stand where they were used.
    if (inner.has(node))
      text.appendLeft((owner.body as Placed).start + 1, `\n${code.slice(node.start, node.end)}`);
  }
  return text.toString();
}
