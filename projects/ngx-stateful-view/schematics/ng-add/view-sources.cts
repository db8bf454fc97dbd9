/** A component that `--views=custom` writes. */
export interface ViewSource {
  template: string;
  styles: string;
  host?: string;
  /** The class's body. It may use `inject` and `StatefulViewController`. */
  members?: string;
}

const BLOCK = `
    :host {
      display: grid;
      place-content: center;
      justify-items: center;
      gap: 0.75rem;
      min-block-size: 10rem;
      text-align: center;
    }
    p {
      margin: 0;
    }`;

/** By the key that each has in the config. */
export const VIEWS: Record<string, ViewSource> = {
  loading: {
    template: `
    <span class="spinner"></span>
    <p>Loading…</p>`,
    styles: `${BLOCK}
    .spinner {
      inline-size: 1.75rem;
      block-size: 1.75rem;
      border: 3px solid color-mix(in srgb, currentColor 20%, transparent);
      border-block-start-color: currentColor;
      border-radius: 50%;
    }
    @media (prefers-reduced-motion: no-preference) {
      .spinner {
        animation: spin 0.9s linear infinite;
      }
    }
    @keyframes spin {
      to {
        rotate: 1turn;
      }
    }`,
  },

  empty: {
    template: `
    <p>Nothing here yet.</p>`,
    styles: BLOCK,
  },

  error: {
    template: `
    <p>{{ message() }}</p>
    @if (load?.canReload() && mayRetry()) {
      <button type="button" (click)="load?.reload()">Retry</button>
    }`,
    styles: BLOCK,
    members: `
  /** Has the error, as \`load.error()\`. There is none under a bare ViewStateMachine. */
  protected readonly load = inject(StatefulViewController, { optional: true });
  private readonly messages = {
    offline: 'No connection. Check your network.',
    temporary: 'The server is having trouble. Try again in a moment.',
    forbidden: 'You do not have access to this.',
    notFound: 'This could not be found.',
  };

  protected message(): string {
    if (this.isSignedOut()) return 'You are not signed in.';
    const kind = this.load?.errorKind();
    return kind ? this.messages[kind] : 'Something went wrong.';
  }

  /** Asking again cannot mend a 403 or a 404. It can mend a 401, once the visitor has signed in. */
  protected mayRetry(): boolean {
    const kind = this.load?.errorKind();
    return this.isSignedOut() || (kind !== 'forbidden' && kind !== 'notFound');
  }

  private isSignedOut(): boolean {
    const { status, response, cause } = Object(this.load?.error());
    return (status ?? response?.status ?? cause?.status) === 401;
  }`,
  },

  refreshing: {
    template: '',
    host: `{ role: 'progressbar', 'aria-label': 'Refreshing' }`,
    styles: `
    :host {
      position: fixed;
      inset: 0 0 auto;
      z-index: 1000;
      border-block-start: 3px solid;
    }
    @media (prefers-reduced-motion: no-preference) {
      :host {
        animation: sweep 1.2s ease-in-out infinite;
      }
    }
    @keyframes sweep {
      from {
        scale: 0 1;
      }
    }`,
  },

  refreshError: {
    template: `
    <span>Could not update. This may be out of date.</span>
    @if (load.canReload()) {
      <button type="button" (click)="load.reload()">Retry</button>
    }`,
    styles: `
    :host {
      position: sticky;
      inset-block-end: 0.5rem;
      display: flex;
      align-items: center;
      gap: 0.75rem;
      inline-size: fit-content;
      margin: 0.5rem auto;
      padding: 0.5rem 1rem;
      border: 1px solid;
      border-radius: 0.5rem;
      color: #fff;
      background: #2e2e33;
    }`,
    members: `
  protected readonly load = inject(StatefulViewController);`,
  },
};
