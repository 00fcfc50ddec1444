import { messageOf, setHost } from '#core';
import type { Design, Download, Reply, Request } from '../protocol.js';
import { resultsArchive, studyArchive } from './archives.js';
import { LiveSession } from './live-session.js';
import { PageHost, type Libraries } from './page-host.js';

/** The global scope of a web worker. */
export interface Port {
  postMessage(reply: Reply): void;
  onmessage: ((event: { readonly data: Request }) => void) | null;
}

/** Answers a page's requests. The page opens a study first, and then asks for one thing at a time. */
export function serve(port: Port, libraries: Libraries): void {
  let session: LiveSession;
  let stopping = new AbortController();

  async function answer(kind: 'run' | Download, design: Design): Promise<Reply> {
    if (kind === 'study') return { kind: 'archive', bytes: studyArchive(session, design) };
    if (kind === 'results') return { kind: 'archive', bytes: await resultsArchive(session, design) };
    stopping = new AbortController();
    const onProgress = (text: string): void => port.postMessage({ kind: 'progress', text });
    return { kind: 'outcome', outcome: await session.run(design, { signal: stopping.signal, onProgress }) };
  }

  port.onmessage = ({ data: request }) => {
    if (request.kind === 'stop') return stopping.abort();
    if (request.kind === 'open') {
      setHost(new PageHost(request.study, libraries));
      session = new LiveSession(request.study, request.survey);
      return;
    }
    void answer(request.kind, request.design)
      .catch((error: unknown): Reply => ({ kind: 'fault', message: messageOf(error) }))
      .then((reply) => port.postMessage(reply));
  };
}
