import {
  ChangeDetectionStrategy,
  Component,
  OnDestroy,
  computed,
  inject,
  signal,
} from '@angular/core';
import { MatSlideToggleModule } from '@angular/material/slide-toggle';
import { NextReply } from '../shell/next-reply';

const SLOW = 2500;

/** Makes the server slow or down, or pretends that the browser has lost its network. */
@Component({
  selector: 'app-switches',
  imports: [MatSlideToggleModule],
  template: `
    <mat-slide-toggle
      [checked]="next.latency() >= slow"
      (change)="next.latency.set($event.checked ? slow : 0)"
      >Slow server</mat-slide-toggle
    >
    <mat-slide-toggle
      [checked]="isDown()"
      [disabled]="offline()"
      (change)="next.reply.set($event.checked ? 'error' : 'rows')"
      >Outage</mat-slide-toggle
    >
    <mat-slide-toggle [checked]="offline()" (change)="setOffline($event.checked)"
      >Offline</mat-slide-toggle
    >
  `,
  styles: ':host { display: flex; flex-wrap: wrap; gap: 0.75rem 1.5rem; margin-bottom: 1rem }',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class Switches implements OnDestroy {
  protected readonly next = inject(NextReply);
  protected readonly offline = signal(false);
  /** Another page may have chosen any failing reply. */
  protected readonly isDown = computed(
    () => !this.offline() && !['rows', 'empty'].includes(this.next.reply()),
  );
  protected readonly slow = SLOW;

  ngOnDestroy(): void {
    if (this.offline()) this.setOffline(false);
  }

  protected setOffline(offline: boolean): void {
    this.offline.set(offline);
    this.next.reply.set(offline ? 'drop' : 'rows');
    if (offline) Object.defineProperty(navigator, 'onLine', { value: false, configurable: true });
    else Reflect.deleteProperty(navigator, 'onLine');
    dispatchEvent(new Event(offline ? 'offline' : 'online'));
  }
}
