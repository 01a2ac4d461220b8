import { WriteError } from '../host/files';
import { messageOf } from '../host/message-of';
import { writeNow, writeToStderr } from '../host/write';
import { bodyFor, standaloneProgram } from './body';
import { callFrom, cli, withOldAbbreviations } from './call';
import { STATUS, check, rewrite } from './modes/rewrite';
import { CompileError } from './compile-error';
import { blockFor, embeddedBlock } from './blocks/revision';

function main(args: readonly string[]): number {
  const parsed = cli.main({ args: withOldAbbreviations(args) });
  const { options, operands } = parsed;
  const [embeds, forces] = [options.embed.given, options.force.given];
  const needsScripts = options.update.given || options.check.given;
  if (operands.length === 0 && (needsScripts || forces)) cli.fail('missing operand <script>');
  if (operands.length > 0 && options.standalone.given) cli.fail(`extra operand '${operands[0]}'`);

  if (options.check.given) return check(operands);
  if (needsScripts || (embeds && operands.length > 0)) return rewrite(operands, { embeds, forces });
  if (options.standalone.given) writeNow(1, standaloneProgram());
  else {
    const block = embeds ? embeddedBlock() : blockFor(args, bodyFor(callFrom(parsed)));
    writeNow(1, `${block.join('\n')}\n`);
  }
  return STATUS.ok;
}

try {
  process.exitCode = main(process.argv.slice(2));
} catch (error) {
  const { code } = error as NodeJS.ErrnoException;
  if (!(error instanceof CompileError || error instanceof WriteError) && code === undefined)
    throw error;
  if (code !== 'EPIPE') writeToStderr(`getopt-compile: ${messageOf(error)}\n`);
  process.exitCode = STATUS.refused;
}
