import { element } from '#core/html/browser';
import { drawReport } from '../../page/browser/draw-report.js';
import type { Design, Download, DroppedFile, LiveData, Outcome } from '../protocol.js';
import { changesText, comparisonTable } from './comparison.js';
import { EngineClient } from './engine-client.js';
import { button } from './fields.js';
import { Panel } from './panel.js';

const byId = (id: string): HTMLElement => document.getElementById(id)!;
const held = (design: Design): Design => ({ ...design, choose: undefined });

/** The live page: what the reader has asked for, the last result that was good, and the one that is pinned. */
export class LiveView {
  readonly #engine: EngineClient;
  readonly #panel: Panel;
  readonly #headline = element('p', 'headline');
  readonly #status = Object.assign(element('p', 'note'), { role: 'status' });
  readonly #stopButton = Object.assign(
    button('Stop', () => this.#stop()),
    { hidden: true },
  );
  readonly #chooseButton = button('Choose the sizes again', () => void this.#chooseSizes());
  #design: Design;
  #shown: Outcome;
  #pinned: Outcome | undefined;
  /** The id of the first change since the last good result, which is the likely cause of a fault. */
  #suspect: string | undefined;
  /** The runs in hand, if any. */
  #catchingUp: Promise<void> | undefined;
  readonly #warming: Promise<unknown>;
  #isStopped = false;

  constructor(private readonly data: LiveData) {
    const { survey, first } = data;
    [this.#design, this.#shown] = [held(first.design), first];
    this.#engine = new EngineClient(data, (text) => (this.#status.textContent = `Choosing sizes. ${text}`));
    this.#panel = new Panel(survey, this, survey.canChoose ? [this.#chooseButton] : []);
    const actions = [
      button('Pin this design', () => this.#pin(this.#shown)),
      button('Start again', () => this.#goBackTo(first)),
      button('Download study', () => void this.#download('study')),
      button('Download results', () => void this.#download('results')),
    ];
    this.#panel.element.append(element('div', 'actions', ...actions));
    const state = element('div', 'state', this.#headline, this.#status, this.#stopButton);
    byId('panel').append(state, this.#panel.element);
    this.#goBackTo(first);
    // A first run warms the engine, so that the reader's first change is as quick as the next.
    this.#warming = this.#engine.ask({ kind: 'run', design: this.#design });
    void this.#warming.then(() => byId('panel').toggleAttribute('data-ready'));
  }

  setValue(id: string, text: string): void {
    const { values, asInputs } = this.#design;
    this.#change(id, {
      values: { ...values, [id]: text },
      asInputs: asInputs.filter((other) => other !== id),
    });
  }

  setFile(id: string, file: DroppedFile | undefined): void {
    const { [id]: _, ...others } = this.#design.files;
    this.#change(id, { files: file ? { ...others, [id]: file } : others });
  }

  #change(id: string, change: Partial<Design>): void {
    this.#design = { ...this.#design, ...change };
    this.#suspect ??= id;
    this.#catchingUp ??= this.#catchUp().finally(() => (this.#catchingUp = undefined));
  }

  /** Runs the newest design until none is newer. Those that a moving slider passes meanwhile are skipped. */
  async #catchUp(): Promise<void> {
    this.#setRunning(true, 'Computing…');
    for (let design; design !== this.#design;) {
      design = this.#design;
      const start = performance.now();
      const answer = await this.#engine.ask({ kind: 'run', design });
      const isNewest = design === this.#design;
      if (answer.kind === 'fault' && isNewest) this.#fail(answer.message, this.#suspect);
      if (answer.kind !== 'outcome') continue;
      this.#show(answer.outcome);
      if (!isNewest) continue;
      this.#suspect = undefined;
      this.#status.textContent = `Computed in ${Math.round(performance.now() - start)} ms.`;
    }
    this.#setRunning(false);
  }

  async #chooseSizes(): Promise<void> {
    const choose = this.#panel.toBeChosen;
    if (choose.length === 0)
      return this.#panel.showFault("Every size is held. Clear 'hold' on those to choose.");
    this.#isStopped = false;
    this.#panel.element.disabled = true;
    this.#setRunning(true);
    // Stop must reach the search, and not a run that came before it.
    await Promise.all([this.#warming, this.#catchingUp]);
    this.#setRunning(true, 'Choosing sizes.');
    this.#stopButton.hidden = false;
    this.#stopButton.focus();
    const answer = await this.#engine.ask({ kind: 'run', design: { ...this.#design, choose } });
    this.#panel.element.disabled = false;
    this.#stopButton.hidden = true;
    this.#chooseButton.focus();
    this.#setRunning(false);
    if (answer.kind === 'outcome') {
      this.#goBackTo(answer.outcome);
      // A search may end before it hears of the stop.
      const isWhole = answer.outcome.design.choose !== undefined;
      this.#status.textContent = isWhole ? 'The sizes are chosen.' : 'Stopped at the best sizes so far.';
    } else if (this.#isStopped) this.#status.textContent = 'Stopped. The sizes are as they were.';
    else if (answer.kind === 'fault') this.#fail(answer.message, this.#suspect);
  }

  #stop(): void {
    this.#isStopped = true;
    this.#status.textContent = 'Stopping…';
    this.#engine.stop();
  }

  async #download(kind: Download): Promise<void> {
    this.#status.textContent = `Preparing ${kind}.zip…`;
    const answer = await this.#engine.ask({ kind, design: this.#shown.design });
    this.#status.textContent = answer.kind === 'archive' ? `${kind}.zip is in your downloads.` : '';
    if (answer.kind === 'fault') this.#panel.showFault(answer.message);
    if (answer.kind !== 'archive') return;
    const href = URL.createObjectURL(new Blob([answer.bytes.slice()], { type: 'application/zip' }));
    Object.assign(document.createElement('a'), { href, download: `${kind}.zip` }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  }

  #pin(outcome: Outcome | undefined): void {
    this.#pinned = outcome;
    const place = byId('comparison');
    place.replaceChildren();
    if (!outcome) return;
    const back = button('Back to the pinned design', () => this.#goBackTo(outcome));
    const actions = element(
      'div',
      'actions',
      back,
      button('Unpin', () => this.#pin(undefined)),
    );
    place.append(comparisonTable(outcome, this.#shown, this.data.survey), actions);
  }

  #goBackTo(outcome: Outcome): void {
    if (this.#panel.element.disabled) return;
    this.#design = held(outcome.design);
    this.#suspect = undefined;
    this.#panel.show(outcome.design);
    this.#status.textContent = 'Change a value, and the report follows.';
    this.#show(outcome);
  }

  #show(outcome: Outcome): void {
    const { report } = (this.#shown = outcome);
    const leading = report.figures.slice(0, 2);
    this.#headline.replaceChildren(
      ...leading.map(({ label, value }) => element('span', '', `${label} `, element('b', '', value))),
    );
    this.#panel.showFault();
    byId('changes').textContent = changesText(this.data.first, outcome, this.data.survey);
    if (this.#pinned)
      byId('comparison').firstChild!.replaceWith(comparisonTable(this.#pinned, outcome, this.data.survey));
    drawReport(byId('report'), report);
  }

  #fail(message: string, id: string | undefined): void {
    this.#panel.showFault(message, id);
    this.#status.textContent = 'That cannot be run. The report is the last good result.';
  }

  #setRunning(isRunning: boolean, status?: string): void {
    byId('results').ariaBusy = String(isRunning);
    if (status) this.#status.textContent = status;
  }
}
