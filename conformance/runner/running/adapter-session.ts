// The runner's side of the protocol.
import { messageOf } from '../../../lib/host/message-of';
import type { Answer, Handshake, Request } from '../../protocol';
import { NoAnswer, UsageError } from '../support/errors';
import type { Command } from './process/child-process';
import { LineChannel } from './process/line-channel';
import { TimeoutLimit } from './process/timeout-limit';
import { describeValidationError, validate } from '../support/schemas';

/** An interpreter or a virtual machine needs longer to start than to answer. */
const GREETING_TIME_FACTOR = 5;

function excerpt(line: string): string {
  return JSON.stringify(line.length > 200 ? `${line.slice(0, 200)}...` : line);
}

function decode(line: string, schema: 'greeting' | 'answer'): unknown {
  let message: unknown;
  try {
    message = JSON.parse(line.replace(/^\ufeff/, ''));
  } catch {
    throw new Error(`printed a line that is not JSON: ${excerpt(line)}`);
  }
  const flaw = validate(schema, message);
  if (flaw !== null) throw new Error(`gave a wrong ${schema}: ${describeValidationError(flaw)}`);
  return message;
}

/** An adapter, started again after each case that it breaks on. */
export class AdapterSession {
  private channel: LineChannel | null = null;
  /** Kept, so that an adapter that no longer starts does not cost a wait for every case. */
  private restartFault: string | null = null;

  private readonly patience = new TimeoutLimit();

  constructor(
    private readonly command: Command,
    private readonly seconds: number,
  ) {}

  async greet(): Promise<Handshake> {
    const channel = new LineChannel(this.command);
    try {
      const greeting = decode(
        await channel.readLine(this.seconds * GREETING_TIME_FACTOR),
        'greeting',
      );
      this.channel = channel;
      return greeting as Handshake;
    } catch (error) {
      channel.abort();
      throw new UsageError(
        `the adapter never greeted: '${[this.command].flat().join(' ')}' ${messageOf(error)}`,
      );
    }
  }

  async ask(request: Request): Promise<Answer> {
    const { refusal } = this.patience;
    if (refusal !== null) return { error: refusal };
    const answer = await this.tryToAsk(request);
    this.patience.note('error' in answer && answer.kind === 'hang');
    return answer;
  }

  private async tryToAsk(request: Request): Promise<Answer> {
    if (this.channel === null && this.restartFault === null) {
      await this.greet().catch((error) => (this.restartFault = `on a restart ${messageOf(error)}`));
    }
    if (this.channel === null) return { error: this.restartFault! };
    try {
      return await this.exchange(this.channel, request);
    } catch (error) {
      this.channel.abort();
      this.channel = null;
      const kind = error instanceof NoAnswer ? error.kind : 'no-answer';
      return { error: `the adapter ${messageOf(error)}`, kind };
    }
  }

  async finish(): Promise<void> {
    await this.channel?.finish(this.seconds);
  }

  private async exchange(channel: LineChannel, request: Request): Promise<Answer> {
    channel.writeLine(JSON.stringify(request));
    const answer = decode(await channel.readLine(this.seconds), 'answer') as Answer & {
      seq: number;
    };
    if (answer.seq !== request.seq) throw new Error(`answered seq ${answer.seq} to ${request.seq}`);
    if (['outcome', 'skip', 'error'].some((key) => key in answer)) return answer;
    throw new Error('gave an answer with no outcome, skip or error');
  }
}
