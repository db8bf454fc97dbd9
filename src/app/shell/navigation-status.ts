import { Location } from '@angular/common';
import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { EventType, Router } from '@angular/router';
import { Result, StatefulView } from 'ngx-stateful-view';
import { filter, map, startWith } from 'rxjs';

/** Shows a slow or failed navigation. It floats, so the page does not shift. */
@Component({
  selector: 'app-navigation-status',
  imports: [StatefulView],
  template: `
    <div class="float">
      <div
        *statefulView="
          navigation$;
          error: 'Could not open the page.';
          onReload: retry;
          inline: true;
          steady: false;
          scope: false
        "
      ></div>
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
      width: 100%;
      background: var(--tint);
      text-align: center;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NavigationStatus {
  private readonly router = inject(Router);
  private readonly location = inject(Location);
  private failedUrl = '';

  protected readonly navigation$ = this.router.events.pipe(
    map((event) => {
      switch (event.type) {
        case EventType.NavigationStart:
          // During the first navigation, the server's page is already on show.
          return this.router.navigated ? Result.loading() : null;
        case EventType.NavigationError:
          this.failedUrl = event.url;
          return Result.error(event.error);
        case EventType.NavigationEnd:
        case EventType.NavigationCancel:
        case EventType.NavigationSkipped:
          return Result.idle();
        default:
          return null;
      }
    }),
    filter(Boolean),
    startWith(Result.idle()),
  );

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
