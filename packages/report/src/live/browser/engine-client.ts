import { bytesOfBase64 } from '../../page/browser/base64.js';
import type { LiveData, PackedStudy, Reply, Request } from '../protocol.js';

export type Answer = Exclude<Reply, { kind: 'progress' }>;

/** How long a search has to end at its best design so far, before its worker is ended. */
const GRACE_MILLISECONDS = 5000;

async function unpack(base64: string): Promise<Uint8Array<ArrayBuffer>> {
  const stream = new Blob([bytesOfBase64(base64)]).stream().pipeThrough(new DecompressionStream('gzip'));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

async function unpackStudy(study: LiveData['study']): Promise<PackedStudy> {
  const files = Object.entries(study.files).map(async ([path, text]) => [path, await unpack(text)]);
  return {
    ...study,
    files: Object.fromEntries(await Promise.all(files)),
    solver: await unpack(study.solver),
  };
}

/** The engine in its worker. It does one thing at a time, in the order asked. */
export class EngineClient {
  readonly #unpacked: Promise<readonly [script: Uint8Array<ArrayBuffer>, study: PackedStudy]>;
  #worker: Worker | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  #settle: ((answer: Answer) => void) | undefined;

  constructor(
    private readonly data: LiveData,
    private readonly onProgress: (text: string) => void,
  ) {
    this.#unpacked = Promise.all([unpack(data.engine), unpackStudy(data.study)]);
  }

  ask(request: Request): Promise<Answer> {
    const answer = this.#queue
      .then(async () => {
        this.#worker ??= await this.#start();
        this.#worker.postMessage(request);
        return new Promise<Answer>((settle) => (this.#settle = settle));
      })
      .catch((error: unknown): Answer => ({ kind: 'fault', message: `The engine cannot start: ${error}` }));
    this.#queue = answer;
    return answer;
  }

  /** Asks the work in hand to stop. A solver that does not listen is ended with its worker. */
  stop(): void {
    const settle = this.#settle;
    this.#worker?.postMessage({ kind: 'stop' } satisfies Request);
    setTimeout(() => settle && settle === this.#settle && this.#end('Stopped.'), GRACE_MILLISECONDS);
  }

  async #start(): Promise<Worker> {
    const [script, study] = await this.#unpacked;
    const worker = new Worker(URL.createObjectURL(new Blob([script], { type: 'text/javascript' })));
    worker.onmessage = ({ data: reply }: MessageEvent<Reply>) =>
      reply.kind === 'progress' ? this.onProgress(reply.text) : this.#finish(reply);
    worker.onerror = ({ message }) => this.#end(`The engine failed: ${message}`);
    worker.postMessage({ kind: 'open', study, survey: this.data.survey } satisfies Request);
    return worker;
  }

  #finish(answer: Answer): void {
    this.#settle?.(answer);
    this.#settle = undefined;
  }

  #end(message: string): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#finish({ kind: 'fault', message });
  }
}
