import { Location } from '@angular/common';
import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
import {
  NavigationCancel,
  NavigationEnd,
  NavigationError,
  NavigationSkipped,
  NavigationStart,
  Router,
} from '@angular/router';
import { Result, StatefulView } from 'ngx-stateful-view';

const ENDS = [NavigationEnd, NavigationCancel, NavigationSkipped];

/** Shows a slow or failed navigation. The wait floats, so that the page does not shift. */
@Component({
  selector: 'app-navigation-status',
  imports: [StatefulView],
  template: `
    <div class="bar" [class.float]="navigation().status !== 'error'">
      <div
        *statefulView="
          navigation;
          error: 'Could not open the page.';
          onReload: retry;
          inline: true;
          steady: false;
          scope: false
        "
      ></div>
      @if (navigation().status === 'error') {
        <button type="button" (click)="close()">Close</button>
      }
    </div>
  `,
  styles: `
    :host {
      display: block;
      position: sticky;
      top: 0;
      z-index: 2;
    }
    .float {
      position: absolute;
    }
    .bar {
      display: flex;
      flex-wrap: wrap;
      align-items: center;
      gap: 0 0.5rem;
      width: 100%;
      background: var(--tint);
      text-align: center;
    }
  `,
  host: { '(window:online)': 'closeFailure()' },
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NavigationStatus {
  private readonly router = inject(Router);
  private readonly location = inject(Location);
  private failedUrl = '';

  protected readonly navigation = signal<Result<never>>(Result.idle());

  constructor() {
    this.router.events.pipe(takeUntilDestroyed()).subscribe((event) => {
      // During the first navigation, the server's page is already on show.
      if (event instanceof NavigationStart && this.router.navigated)
        this.navigation.set(Result.loading());
      if (ENDS.some((type) => event instanceof type)) this.close();
      if (event instanceof NavigationError) {
        const isSecondTry = event.url === this.failedUrl && navigator.onLine;
        this.failedUrl = event.url;
        if (isSecondTry) this.retry();
        else this.navigation.set(Result.error(event.error));
      }
    });
  }

  protected close(): void {
    this.navigation.set(Result.idle());
  }

  /** Opening the page unasked would lose what the visitor has typed meanwhile. */
  protected closeFailure(): void {
    if (this.navigation().status === 'error') this.close();
  }

  // A browser may remember a failed chunk, so Retry loads the page anew. Offline, that would
  // replace the demo with the browser's error page.
  protected readonly retry = (): void => {
    if (navigator.onLine) {
      this.location.go(this.failedUrl);
      window.location.reload();
    } else {
      this.router.navigateByUrl(this.failedUrl).catch(() => undefined);
    }
  };
}
