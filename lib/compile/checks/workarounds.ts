// Finds code that gets util-linux's getopt from Homebrew, MacPorts or BSD ports, or that avoids it
// on those systems. Such code still fails or misparses there after the block has been added.
import type { SyntaxNode } from 'unbash';
import { firstFieldOf } from '../analysis/getopt-calls';
import type { Invocation } from '../analysis/resolved-command';
import { ancestorsOf, nodesIn } from '../syntax/syntax-tree';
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
  message: `${what} is part of a workaround for systems without util-linux, which the block makes unnecessary; once the block is embedded, delete the workaround, including any test for it, and call plain getopt`,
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

/** Returns the code that decides whether a child of `node` runs. */
function conditionsOf(node: SyntaxNode): readonly SyntaxNode[] {
  if (node.type === 'If') return [node.clause, ...node.elif.map(({ clause }) => clause)];
  if (node.type === 'Case') return [node.word];
  if (node.type === 'CaseItem') return node.pattern;
  return node.type === 'AndOr' ? node.commands.slice(0, 1) : [];
}

/** Returns a test for whether a node runs under a condition with a word that matches the pattern. */
function conditionTest(pattern: RegExp): (node: SyntaxNode) => boolean {
  const results = new Map<SyntaxNode, boolean>();
  function hasMatchingCondition(ancestor: SyntaxNode): boolean {
    if (!results.has(ancestor)) {
      const nodes = nodesIn(conditionsOf(ancestor));
      results.set(
        ancestor,
        nodes.some((each) => each.type === 'Word' && pattern.test(each.text)),
      );
    }
    return results.get(ancestor)!;
  }
  return (node) => ancestorsOf(node).some(hasMatchingCondition);
}

/** Finds `getopt ab: $*` in a branch for macOS, in a script that otherwise uses long options. */
function fallbackCalls({ calls }: CheckContext): Finding[] {
  if (!calls.some(({ form }) => form === 'enhanced')) return [];
  return calls
    .filter(({ form }) => form !== 'enhanced')
    .map(({ invocation }) => invocation.command)
    .filter(conditionTest(PLATFORM))
    .flatMap((node) => findingAt(node, workaround('this call without long options')));
}

/** Finds a function named getopt that is defined only on some systems, or if getopt is missing. */
function fallbackDefinitions({ files }: CheckContext): Finding[] {
  return files
    .definitionsOf('getopt')
    .filter(conditionTest(new RegExp(`${PLATFORM.source}|getopt`, 'i')))
    .flatMap((node) => findingAt(node, workaround('this function')));
}

export const checkWorkarounds: Check = (context) => [
  ...wordsOutsideMessages(context)
    .filter(({ values }) =>
      values.map(firstFieldOf).some((each) => PACKAGE_NAME.test(each) || PORTS_PATH.test(each)),
    )
    .flatMap(({ word }) => findingAt(word, workaround(excerpt(word.text)))),
  ...context.invocations.flatMap((each) => findingAt(each.command, problemInCommand(each))),
  ...fallbackCalls(context),
  ...fallbackDefinitions(context),
];
