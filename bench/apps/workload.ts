import { ApplicationRef, Type, signal } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { Subject } from 'rxjs';

interface Row {
  readonly id: number;
  readonly value$: Subject<string>;
}

export const rows = signal<Row[]>([]);

/** Starts a contender, and gives the runner the steps of the work as `window.steps`. */
export async function start(contender: Type<unknown>): Promise<void> {
  const app: ApplicationRef = await bootstrapApplication(contender);
  const host = document.querySelector('app-root')!;
  let round = 0;

  /** Some contenders render over several frames, so a step ends when the page shows its result. */
  async function until(done: () => boolean): Promise<void> {
    await app.whenStable();
    for (let frames = 0; !done(); frames++) {
      if (frames > 600) throw new Error('The page never showed the result.');
      await new Promise(requestAnimationFrame);
    }
  }

  async function updateAll(): Promise<void> {
    const text = `v${++round}`;
    for (const row of rows()) row.value$.next(text);
    await until(() => host.lastElementChild?.textContent.trim() === text);
  }

  const steps = {
    async mount(count: number): Promise<void> {
      rows.set(Array.from({ length: count }, (_, id) => ({ id, value$: new Subject() })));
      await until(() => host.childElementCount === count);
    },
    resolve: updateAll,
    async updateAll(): Promise<void> {
      for (let i = 0; i < 10; i++) await updateAll();
    },
    async updateOne(): Promise<void> {
      for (let i = 0; i < 20; i++) {
        const text = `v${++round}`;
        rows()[0].value$.next(text);
        await until(() => host.firstElementChild?.textContent.trim() === text);
      }
    },
    async destroy(): Promise<void> {
      rows.set([]);
      await until(() => !host.firstElementChild);
    },
  };
  Object.assign(window, { steps });
}
