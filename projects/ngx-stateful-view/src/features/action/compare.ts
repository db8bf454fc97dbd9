/** Turns actions, owners, keys and arguments into strings, which are equal where those are. */
import { ElementRef, Injector } from '@angular/core';
import { isPlainObject } from '../../core/support/values';

const identities = /* @__PURE__ */ new WeakMap<object, number>();
let lastIdentity = 0;
/** How many actions the component of each element has made. */
const actionCounts = /* @__PURE__ */ new WeakMap<Element, number>();

/** Names a new action, and the same in each instance of its component. Two may share their code. */
export function nextName(injector: Injector, write: unknown): string {
  const host: Element | undefined = injector.get(ElementRef, null)?.nativeElement;
  if (!host) return `${write}`;
  actionCounts.set(host, (actionCounts.get(host) ?? 0) + 1);
  return `${host.localName} ${actionCounts.get(host)} ${write}`;
}

/** An array is compared by its items, and any other object by its identity. */
export function idOf(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(idOf)}]`;
  if (typeof value === 'string') return JSON.stringify(value);
  if (Object(value) !== value) return String(value);
  if (!identities.has(value as object)) identities.set(value as object, ++lastIdentity);
  return `#${identities.get(value as object)}`;
}

export function isEvent(value: unknown): boolean {
  return typeof Event !== 'undefined' && value instanceof Event;
}

/** Data is compared by its value at this moment, and events do not count. */
export function snapshotOf(args: unknown[]): string {
  const seen = new Map<unknown, number>();
  const toData = (_: string, value: unknown): unknown => {
    if (isEvent(value)) return null;
    // A row may point back at its group.
    if (seen.has(value)) return seen.get(value);
    const parts = partsOf(value);
    if (parts) seen.set(value, seen.size);
    return parts ?? idOf(value);
  };
  try {
    return JSON.stringify(args, toData);
  } catch {
    // A getter that throws is no reason not to send the write.
    return idOf(args);
  }
}

function partsOf(value: unknown): unknown[] | undefined {
  if (isPlainObject(value)) {
    const names = Object.keys(value).sort();
    return names.map((name) => [name, value[name]]);
  }
  const type = Object.prototype.toString.call(value);
  const isList = /^\[object (Array|Map|Set|FormData|URLSearchParams)]$/.test(type);
  return isList ? [...(value as Iterable<unknown>)] : undefined;
}
