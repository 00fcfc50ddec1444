import { element } from '#core/html/browser';
import type { DroppedFile, FileSlot } from '../protocol.js';
import { button, input } from './fields.js';

/** A box that takes a file, by a drop or by the file dialog. */
export class SlotRow {
  readonly element: HTMLElement;
  readonly #name = element('p', 'note');
  readonly #reading: HTMLElement;
  readonly #column: HTMLInputElement;
  readonly #units: HTMLInputElement;
  #file: DroppedFile | undefined;

  /** @param onChange Its file is undefined when the reader goes back to the study's own. */
  constructor(
    readonly slot: FileSlot,
    private readonly onChange: (file: DroppedFile | undefined) => void,
  ) {
    const picker = input('file', `${slot.label} file`);
    this.#column = Object.assign(input('text', `${slot.label} column`), { placeholder: 'Column' });
    this.#units = Object.assign(input('text', `${slot.label} units`), { placeholder: 'Units' });
    const hints = slot.kind === 'series' ? [this.#column, this.#units] : [];
    const undo = button('Remove', () => (picker.focus(), this.#change(undefined)));
    this.#reading = element('div', 'reading', ...hints, undo);
    const choose = element('label', 'picker', 'Drop a file here, or choose one', picker);
    this.element = element('div', 'slot', element('b', '', slot.label), this.#name, choose, this.#reading);
    for (const hint of hints)
      hint.addEventListener('change', () =>
        this.#change({ ...this.#file!, column: this.#column.value.trim(), units: this.#units.value.trim() }),
      );
    picker.addEventListener(
      'change',
      () => void this.#take(picker.files?.[0]).then(() => (picker.value = '')),
    );
    this.element.addEventListener('drop', (event) => {
      event.preventDefault();
      void this.#take(event.dataTransfer?.files[0]);
    });
  }

  show(file: DroppedFile | undefined): void {
    this.#file = file;
    this.#name.textContent = file?.name ?? this.slot.written;
    this.#reading.hidden = !file;
    this.#column.value = file?.column ?? '';
    this.#units.value = file?.units ?? '';
  }

  #change(file: DroppedFile | undefined): void {
    this.show(file);
    this.onChange(file);
  }

  async #take(file: File | undefined): Promise<void> {
    if (!file) return;
    try {
      this.#change({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) });
    } catch {
      this.#name.textContent = `${file.name} cannot be read. Is it a folder?`;
    }
  }
}
