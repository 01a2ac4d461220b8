// The runner's side of the adapter protocol.
import { messageOf } from '../../../lib/host/message-of';
import type { Answer, Handshake, Request } from '../../protocol';
import { NoAnswer, UsageError } from '../support/errors';
import { describeValidationError, validate } from '../support/schemas';
import type { Command } from './process/child-process';
import { LineChannel } from './process/line-channel';
import { TimeoutLimit } from './process/timeout-limit';

/** An interpreter or a virtual machine needs longer to start than to answer. */
const HANDSHAKE_TIMEOUT_FACTOR = 5;

function excerpt(line: string): string {
  return JSON.stringify(line.length > 200 ? `${line.slice(0, 200)}...` : line);
}

function decode(line: string, schema: 'handshake' | 'answer'): unknown {
  let message: unknown;
  try {
    message = JSON.parse(line.replace(/^\ufeff/, ''));
  } catch {
    throw new Error(`printed a line that is not JSON: ${excerpt(line)}`);
  }
  const error = validate(schema, message);
  if (error !== null)
    throw new Error(`sent an invalid ${schema}: ${describeValidationError(error)}`);
  return message;
}

/** Sends requests to an adapter, and restarts it after each case in which it crashes or hangs. */
export class AdapterSession {
  private channel: LineChannel | null = null;
  /** This is kept so that an adapter that no longer starts does not delay every remaining case. */
  private restartError: string | null = null;
  private readonly timeouts = new TimeoutLimit();

  constructor(
    private readonly command: Command,
    private readonly timeoutSeconds: number,
  ) {}

  async start(): Promise<Handshake> {
    const channel = new LineChannel(this.command);
    try {
      const line = await channel.readLine(this.timeoutSeconds * HANDSHAKE_TIMEOUT_FACTOR);
      const handshake = decode(line, 'handshake') as Handshake;
      this.channel = channel;
      return handshake;
    } catch (error) {
      channel.abort();
      const command = [this.command].flat().join(' ');
      throw new UsageError(`the adapter sent no valid handshake: '${command}' ${messageOf(error)}`);
    }
  }

  async ask(request: Request): Promise<Answer> {
    const { reasonToStop } = this.timeouts;
    if (reasonToStop !== null) return { error: reasonToStop };
    return this.timeouts.runWithRetry(
      () => this.askOnce(request),
      (answer) => 'error' in answer && answer.kind === 'hang',
    );
  }

  async finish(): Promise<void> {
    await this.channel?.finish(this.timeoutSeconds);
  }

  private async askOnce(request: Request): Promise<Answer> {
    if (this.channel === null && this.restartError === null) {
      try {
        await this.start();
      } catch (error) {
        this.restartError = `after a restart, ${messageOf(error)}`;
      }
    }
    if (this.channel === null) return { error: this.restartError! };
    try {
      return await this.exchange(this.channel, request);
    } catch (error) {
      this.channel.abort();
      this.channel = null;
      const kind = error instanceof NoAnswer ? error.kind : 'no-answer';
      return { error: `the adapter ${messageOf(error)}`, kind };
    }
  }

  private async exchange(channel: LineChannel, request: Request): Promise<Answer> {
    channel.writeLine(JSON.stringify(request));
    const line = await channel.readLine(this.timeoutSeconds);
    const answer = decode(line, 'answer') as Answer & { seq: number };
    if (answer.seq !== request.seq) {
      throw new Error(`answered with seq ${answer.seq} instead of ${request.seq}`);
    }
    if (['outcome', 'skip', 'error'].some((key) => key in answer)) return answer;
    throw new Error('sent an answer with no outcome, skip or error');
  }
}
