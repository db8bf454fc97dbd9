import { isPlatformServer } from '@angular/common';
import { PLATFORM_ID, inject } from '@angular/core';
import { ActivatedRoute } from '@angular/router';
import { NEVER, Observable, concatWith, map, timer } from 'rxjs';

/**
 * A source that Angular knows nothing of, and that never completes. It answers later in the
 * browser than on the server, and as the address asks: `?outcome=empty`, `error` or `never`.
 */
export function tastingNote(words: string): Observable<string[]> {
  const address = inject(ActivatedRoute).snapshot.queryParamMap;
  const outcome = address.get('outcome');
  if (outcome === 'never') return NEVER;

  return timer(isPlatformServer(inject(PLATFORM_ID)) ? 50 : 600).pipe(
    map(() => {
      if (outcome === 'error') throw new Error('The taster is out.');
      return outcome === 'empty' ? [] : [words, `Poured for ${address.get('guest') ?? 'you'}`];
    }),
    concatWith(NEVER),
  );
}
