/** What the user has put in a page's fields, for when the page is made again. */

import { matches } from '../dom/members.js';
import { searchIn } from '../dom/search.js';

type Field = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

const FIELDS = `input:not([type=hidden],[type=password],[type=submit],[type=button],[type=reset],[type=image]),
  textarea,select,[contenteditable]:not([contenteditable=false])`;

/** By the name of each field, how to give another its value. */
export type Typed = Map<string, (field: HTMLElement) => void>;

/** Each field, under a name that its twin in a new copy of the page has too. */
function fieldsOf(page: Element): Map<string, HTMLElement> {
  const fields = new Map<string, HTMLElement>();
  const counts = new Map<string, number>();
  for (const field of searchIn(page)(FIELDS)) {
    const kind = [field.localName, field.getAttribute('type'), field.getAttribute('name')].join();
    counts.set(kind, (counts.get(kind) ?? 0) + 1);
    fields.set(`${kind} ${counts.get(kind)}`, field);
  }
  return fields;
}

/** Two pages whose fields differ are not the same page, whatever their addresses. */
export function describeFields(page: Element): string {
  return [...fieldsOf(page).keys()].join();
}

/** Undefined for a field that is as the server sent it, which may by now send something else. */
function readField(
  field: HTMLElement,
  wasEdited: boolean,
): ((twin: HTMLElement) => void) | undefined {
  if (field instanceof HTMLSelectElement) {
    const chosen = [...field.selectedOptions].map(({ value }) => value);
    return wasEdited
      ? (twin) => {
          for (const option of (twin as HTMLSelectElement).options)
            option.selected = chosen.includes(option.value);
        }
      : undefined;
  }
  if (!matches(field, 'input,textarea')) {
    const nodes = wasEdited && [...field.childNodes].map((node) => node.cloneNode(true));
    return nodes ? (twin) => twin.replaceChildren(...nodes) : undefined;
  }
  const { type, value, defaultValue, checked, defaultChecked, files } = field as HTMLInputElement;
  const assign = (values: Partial<Field>) => (twin: HTMLElement) =>
    void Object.assign(twin, values);
  if (/checkbox|radio/.test(type))
    return checked === defaultChecked ? undefined : assign({ checked });
  if (type === 'file') return files?.length ? assign({ files }) : undefined;
  return value === defaultValue ? undefined : assign({ value });
}

/** `edited` has the elements that have had an `input` event. */
export function readTyped(page: Element, edited: WeakSet<EventTarget>): Typed {
  const typed: Typed = new Map();
  for (const [name, field] of fieldsOf(page)) {
    const fill = readField(field, edited.has(field));
    if (fill) typed.set(name, fill);
  }
  return typed;
}

export function restoreTyped(page: Element, typed: Typed, edited: WeakSet<EventTarget>): void {
  for (const [name, field] of fieldsOf(page)) {
    if (!typed.has(name)) continue;
    typed.get(name)!(field);
    edited.add(field);
  }
}
