import { DOCUMENT, Injectable, inject, signal, untracked } from '@angular/core';
import type { HttpInterceptorFn } from '@angular/common/http';
import { MAX_LATENCY, REPLIES, Reply } from '../../api/contract';

/** How the API is to answer next. The address sets the start, as in `?reply=error&latency=0`. */
@Injectable({ providedIn: 'root' })
export class NextReply {
  readonly #address = new URLSearchParams(inject(DOCUMENT).location.search);

  readonly reply = signal<Reply>(
    REPLIES.find((reply) => reply === this.#address.get('reply')) ?? 'rows',
  );
  /** Each guest has notes of their own. */
  readonly guest = this.#address.get('guest') ?? 'you';
  readonly latency = signal(
    Math.min(MAX_LATENCY, Math.max(0, Number(this.#address.get('latency') ?? 700) || 0)),
  );
}

export const askForNextReply: HttpInterceptorFn = (request, next) => {
  const { reply, latency, guest } = inject(NextReply);
  const setParams = untracked(() => ({ reply: reply(), latency: String(latency()), guest }));
  return next(request.clone({ setParams }));
};
