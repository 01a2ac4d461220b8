// The entry point of getopt-compile. It chooses the mode, and turns errors into messages.
import { escapeControls } from '../host/escape-controls';
import { WriteError } from '../host/files';
import { writeNow, writeToStderr } from '../host/write';
import { embeddedBlock, fixedCallBlock } from './blocks/block';
import { standaloneProgram } from './body';
import { callFrom } from './call';
import { cli, withFullFlags, withSynopsis } from './compile-options';
import { CompileError } from './compile-error';
import { lint } from './modes/lint-paths';
import { STATUS, isSystemError, printError } from './modes/report';
import { check, rewrite } from './modes/rewrite';

function printLines(lines: readonly string[]): number {
  writeNow(1, `${lines.join('\n')}\n`);
  return STATUS.ok;
}

function main(args: readonly string[]): number {
  const parsed = cli.main({
    args: withFullFlags(args),
    stdout: (text) => writeNow(1, withSynopsis(text)),
    stderr: (text) => writeToStderr(escapeControls(text, '\n')),
  });
  const { options, operands } = parsed;
  const isForced = options.force.given;
  if (options.standalone.given) {
    if (operands.length > 0) cli.fail(`extra operand '${operands[0]}'`);
    return printLines([standaloneProgram().trimEnd()]);
  }
  if (options.embed.given && operands.length === 0 && !isForced) return printLines(embeddedBlock());

  const mode = (['lint', 'check', 'embed', 'update', 'remove'] as const).find(
    (name) => options[name].given,
  );
  if (mode === undefined) {
    if (isForced) cli.fail("'--force' needs '--embed', '--update' or '--remove'");
    if (args.length === 0) cli.fail('no mode was given; use --lint, --embed or another mode');
    return printLines(fixedCallBlock(args, callFrom(parsed)));
  }
  if (operands.length === 0) cli.fail(`missing operand <${mode === 'lint' ? 'path' : 'script'}>`);
  if (mode === 'lint') return lint(operands);
  return mode === 'check' ? check(operands) : rewrite(operands, mode, isForced);
}

try {
  process.exitCode = main(process.argv.slice(2));
} catch (error) {
  if (!(error instanceof CompileError || error instanceof WriteError || isSystemError(error)))
    throw error;
  const isClosedPipe = isSystemError(error) && error.code === 'EPIPE';
  if (!isClosedPipe) printError(`getopt-compile: ${error.message}`);
  process.exitCode = STATUS.failure;
}
