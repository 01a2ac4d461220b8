// Implements the protocol for a JavaScript module, in a process that the runner can kill.
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { messageOf } from '../../../lib/host/message-of';
import { PROTOCOL_VERSION } from '../../protocol';
import type { Adapter, Answer, Request } from '../../protocol';

const write = process.stdout.write.bind(process.stdout);
const send = (message: object): boolean => write(`${JSON.stringify(message)}\n`);
// Anything that the module prints goes to standard error, so that it is not read as an answer.
process.stdout.write = process.stderr.write.bind(process.stderr);

async function load(path: string): Promise<Adapter> {
  const loaded = (await import(pathToFileURL(path).href)) as { default?: Adapter } & Adapter;
  const adapter = [loaded, loaded.default].find(
    (each) => each?.greeting && typeof each.parse === 'function',
  );
  if (adapter === undefined) throw new Error(`${path} must export 'greeting' and 'parse'`);
  return adapter;
}

async function answer(adapter: Adapter, request: Request): Promise<Answer> {
  try {
    return await adapter.parse(request);
  } catch (error) {
    return { error: `the adapter threw: ${messageOf(error)}`, kind: 'exception' };
  }
}

async function serve(path: string): Promise<void> {
  const adapter = await load(path);
  send({ protocol: PROTOCOL_VERSION, ...adapter.greeting });
  for await (const line of createInterface({ input: process.stdin })) {
    const request = JSON.parse(line) as Request;
    send({ seq: request.seq, ...(await answer(adapter, request)) });
  }
}

serve(process.argv[2]).then(
  () => process.exit(),
  (error) => process.stderr.write(`${messageOf(error)}\n`, () => process.exit(1)),
);
