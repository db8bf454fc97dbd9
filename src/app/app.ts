import { ChangeDetectionStrategy, Component } from '@angular/core';
import { RouterLink, RouterLinkActive, RouterOutlet } from '@angular/router';
import { routes } from './app.routes';
import { NavigationStatus } from './shell/navigation-status';

@Component({
  selector: 'app-root',
  imports: [NavigationStatus, RouterLink, RouterLinkActive, RouterOutlet],
  template: `
    <header>
      <strong>ngx-stateful-view</strong>
      <nav aria-label="Examples">
        @for (page of pages; track page.path) {
          <a
            [routerLink]="'/' + page.path"
            routerLinkActive
            ariaCurrentWhenActive="page"
            [routerLinkActiveOptions]="page.path ? { exact: false } : samePath"
            >{{ page.title }}</a
          >
        }
      </nav>
    </header>
    <main>
      <app-navigation-status />
      <router-outlet />
    </main>
  `,
  styles: `
    :host {
      display: block;
      max-width: 72rem;
      margin: auto;
      padding: 0 1rem 3rem;
    }
    header {
      display: flex;
      flex-wrap: wrap;
      align-items: center;
      justify-content: space-between;
      gap: 0.5rem 2rem;
      padding: 1rem 0;
      border-bottom: 1px solid var(--line);
    }
    /* Keeps the heading's margin inside, where the navigation's status has room. */
    main {
      display: flow-root;
    }
    strong {
      color: var(--accent);
      font-size: 1.1rem;
    }
    nav {
      display: flex;
      flex-wrap: wrap;
      gap: 0.25rem;
    }
    a {
      padding: 0.4rem 0.6rem;
      border-radius: 1rem;
      color: var(--muted);
      text-decoration: none;
    }
    a:hover {
      color: var(--text);
    }
    a[aria-current] {
      background: var(--tint);
      color: var(--accent);
      font-weight: 600;
    }
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class App {
  protected readonly pages = routes.filter((route) => route.title);
  protected readonly samePath = {
    paths: 'exact',
    queryParams: 'ignored',
    matrixParams: 'ignored',
    fragment: 'ignored',
  } as const;
}
