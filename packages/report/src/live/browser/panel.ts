import { element } from '#core/html/browser';
import type { Control, ControlGroup, Design, DroppedFile, Survey } from '../protocol.js';
import { ControlRow } from './control-row.js';
import { SlotRow } from './slot-row.js';

const GROUPS: readonly ControlGroup[] = ['Sizes', 'Prices', 'Costs', 'Finance', 'Other values'];

export interface PanelListener {
  setValue(id: string, text: string): void;
  setFile(id: string, file: DroppedFile | undefined): void;
}

function fold(title: string, isOpen: boolean, rows: readonly HTMLElement[]): HTMLElement[] {
  const details = element('details', '', element('summary', '', title), ...rows);
  return rows.length > 0 ? [Object.assign(details, { open: isOpen })] : [];
}

/** The sliders, fields and boxes for files, with the message about the one that is at fault. */
export class Panel {
  readonly element: HTMLFieldSetElement;
  readonly #controls: readonly ControlRow[];
  readonly #slots: readonly SlotRow[];
  readonly #fault = Object.assign(element('p', 'fault'), { role: 'alert', hidden: true });

  /** @param underSizes What stands under the sizes. */
  constructor({ controls, slots }: Survey, listener: PanelListener, underSizes: readonly HTMLElement[]) {
    const isOpen = ({ written }: Control): boolean => written === 'optimize';
    // A study that leaves some sizes open means the others to stay.
    const holdsFixed = controls.some(isOpen);
    this.#controls = controls.map(
      (control) =>
        new ControlRow(control, holdsFixed && !isOpen(control), (text) =>
          listener.setValue(control.id, text),
        ),
    );
    this.#slots = slots.map(
      (slot) =>
        new SlotRow(slot, (file) => {
          this.#cover(slot.id, file);
          listener.setFile(slot.id, file);
        }),
    );
    const folds = GROUPS.flatMap((group) => {
      const rows = this.#controls.filter(({ control }) => control.group === group).map((row) => row.element);
      return fold(group, group === 'Sizes', group === 'Sizes' ? [...rows, ...underSizes] : rows);
    });
    const files = fold(
      'Load and weather files',
      false,
      this.#slots.map((row) => row.element),
    );
    this.element = element('fieldset', '', this.#fault, ...folds, ...files) as HTMLFieldSetElement;
  }

  /** The ids of the sizes that are not held. */
  get toBeChosen(): string[] {
    return this.#controls.filter((row) => row.isToBeChosen).map(({ control }) => control.id);
  }

  show({ values, files }: Design): void {
    for (const row of this.#controls) row.show(values[row.control.id] ?? row.control.written);
    for (const row of this.#slots) {
      row.show(files[row.slot.id]);
      this.#cover(row.slot.id, files[row.slot.id]);
    }
  }

  /** Hides the numbers that a file stands in for, such as a constant demand. */
  #cover(id: string, file: DroppedFile | undefined): void {
    for (const row of this.#controls)
      if (`${row.control.id}.`.startsWith(`${id}.`)) row.element.hidden = file !== undefined;
  }

  /** Puts a message under the control or slot of an id, or else at the top. With no text it goes. */
  showFault(message?: string, id?: string): void {
    const row =
      this.#controls.find((one) => one.control.id === id && !one.element.hidden) ??
      this.#slots.find(({ slot }) => slot.id === id);
    Object.assign(this.#fault, { textContent: message ?? '', hidden: message === undefined });
    if (message === undefined) return;
    if (row) row.element.append(this.#fault);
    else this.element.prepend(this.#fault);
    this.#fault.closest('details')?.setAttribute('open', '');
    this.#fault.scrollIntoView({ block: 'nearest' });
  }
}
