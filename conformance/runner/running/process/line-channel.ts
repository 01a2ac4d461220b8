import type { ChildProcess } from 'node:child_process';
import { NoAnswer } from '../../support/errors';
import {
  TOO_MUCH_OUTPUT,
  OUTPUT_LIMIT,
  crashFrom,
  kill,
  neutralEnvironment,
  onChildEnd,
  start,
} from './child-process';
import type { Command } from './child-process';
import { HeadAndTail } from './head-and-tail';

/** Exchanges lines with a program that may hang, crash or print without end. */
export class LineChannel {
  private readonly child: ChildProcess;
  private unread = '';
  private stderr = new HeadAndTail();
  private error: NoAnswer | null = null;
  private wake = (): void => {};

  constructor(command: Command) {
    this.child = start(command, { env: neutralEnvironment() });
    this.child.on('error', (error) =>
      this.fail(new NoAnswer('no-answer', `could not be started: ${error.message}`)),
    );
    onChildEnd(this.child, (status, signal) => this.fail(crashFrom(status, signal)));
    this.child.stdin?.on('error', () => {}); // The 'close' event reports a broken pipe.
    this.child.stderr?.setEncoding('utf8').on('data', (text: string) => this.stderr.add(text));
    this.child.stdout?.setEncoding('utf8').on('data', (text: string) => {
      this.unread += text;
      if (this.unread.length > OUTPUT_LIMIT) {
        this.unread = '';
        this.fail(TOO_MUCH_OUTPUT);
      }
      this.wake();
    });
  }

  writeLine(line: string): void {
    this.stderr = new HeadAndTail();
    this.child.stdin?.write(`${line}\n`);
  }

  /** Throws a NoAnswer if no complete line arrives in time. */
  async readLine(seconds: number): Promise<string> {
    const timer = setTimeout(
      () => this.fail(new NoAnswer('hang', `printed no line within ${seconds} s`)),
      seconds * 1000,
    );
    while (!this.unread.includes('\n') && this.error === null) {
      await new Promise<void>((resolve) => (this.wake = resolve));
    }
    clearTimeout(timer);
    const end = this.unread.indexOf('\n');
    if (end === -1) {
      const { kind, message } = this.error!;
      const stderr = this.stderr.toString();
      throw new NoAnswer(kind, stderr === '' ? message : `${message}; standard error: ${stderr}`);
    }
    const line = this.unread.slice(0, end);
    this.unread = this.unread.slice(end + 1);
    return line;
  }

  /** Closes the program's input, and gives it a moment to finish by itself. */
  async finish(seconds: number): Promise<void> {
    this.child.stdin?.end();
    await this.readLine(seconds).catch(() => {});
    this.abort();
  }

  abort(): void {
    kill(this.child);
  }

  private fail(error: NoAnswer): void {
    this.error ??= error;
    this.abort();
    this.wake();
  }
}
