// Finds code that gets util-linux's getopt from Homebrew, MacPorts or BSD ports, or that avoids it
// on those systems. Such code still fails or misparses there after the block has been added.
import type { SyntaxNode } from 'unbash';
import { firstFieldOf } from '../analysis/getopt-calls';
import type { Invocation } from '../analysis/resolved-command';
import { ancestorsOf } from '../syntax/syntax-tree';
import { findingAt } from './check-context';
import type { Check, CheckContext, Finding } from './check-context';
import { excerpt } from './diagnostic';
import type { Problem } from './diagnostic';
import { wordsOutsideMessages } from './getopt-words';

const PACKAGE_NAME = /(^|[/:=])(gnu[-_]?getopt|getopt-gnu|ggetopt)($|[/:@])/;

/** Where Homebrew, MacPorts, Fink, pkgsrc and the BSD ports install programs. */
const PORTS_PATH =
  /(^\/(usr\/(local|pkg)|opt\/(homebrew|local|pkg|sw)|sw)|\/util-linux)\/(.*\/)?getopt$/;

const PLATFORM = /darwin|bsd|mac_?os|osx|is_?mac|\buname\b|OSTYPE/i;

export const isPackageManager = ({ program }: Invocation): boolean =>
  /^(apk|apt|apt-get|brew|dnf|pacman|pkg|pkg_add|pkg_info|pkgin|port|yum|zypper)$/.test(program);

const workaround = (what: string): Problem => ({
  code: 'platform-workaround',
  message: `${what} is part of a workaround for systems without util-linux, which the block makes unnecessary; delete the workaround, including any test for it, and call plain getopt`,
});

function problemInCommand(invocation: Invocation): Problem | undefined {
  const { program, args } = invocation;
  if (program === 'alias' && args.some(({ node }) => /^["']?getopt=/.test(node.text))) {
    return workaround('this alias');
  }
  if (!isPackageManager(invocation)) return undefined;
  const values = args.map(({ value }) => value);
  // Installing the package does no harm, but a test for it fails where it is missing.
  const isQuery = program !== 'pkg_add' && !values.some((value) => /^(install|add)$/.test(value));
  const hasName = values.some((value) => /^(\w+\/)?getopt$/.test(value));
  return isQuery && hasName ? workaround(`this ${excerpt(program)} command`) : undefined;
}

/** Returns the ranges of code that decide whether a child of `node` runs. */
function conditionsOf(node: SyntaxNode): readonly SyntaxNode[] {
  if (node.type === 'If') return [node.clause, ...node.elif.map(({ clause }) => clause)];
  if (node.type === 'Case') return [node.word];
  if (node.type === 'CaseItem') return node.pattern;
  return node.type === 'AndOr' ? node.commands.slice(0, 1) : [];
}

/** Finds `getopt ab: $*` in a branch for macOS, in a script that otherwise uses long options. */
function fallbackCalls({ calls, files }: CheckContext): Finding[] {
  if (!calls.some(({ form }) => form === 'enhanced')) return [];
  const isPlatformTest = new Map<SyntaxNode, boolean>();
  function testsPlatform(node: SyntaxNode): boolean {
    if (!isPlatformTest.has(node)) {
      const { script } = files.fileOf(node);
      const lines = conditionsOf(node).flatMap((each) =>
        script.lines.slice(script.lineOf(each), script.lineOf(each, each.end - 1) + 1),
      );
      isPlatformTest.set(node, PLATFORM.test(lines.join('')));
    }
    return isPlatformTest.get(node)!;
  }
  return calls
    .filter(
      ({ form, invocation }) =>
        form !== 'enhanced' && ancestorsOf(invocation.command).some(testsPlatform),
    )
    .flatMap(({ invocation }) =>
      findingAt(invocation.command, workaround('this call without long options')),
    );
}

export const checkWorkarounds: Check = (context) => [
  ...wordsOutsideMessages(context)
    .filter(({ values }) =>
      values.map(firstFieldOf).some((each) => PACKAGE_NAME.test(each) || PORTS_PATH.test(each)),
    )
    .flatMap(({ word }) => findingAt(word, workaround(excerpt(word.text)))),
  ...context.invocations.flatMap((each) => findingAt(each.command, problemInCommand(each))),
  ...fallbackCalls(context),
];
