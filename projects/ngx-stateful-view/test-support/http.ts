import { HttpResponse, provideHttpClient, withInterceptors } from '@angular/common/http';
import { map } from 'rxjs';
import { Backend } from './backend';

/** An `HttpClient` whose requests go to `backend`. */
export function provideBackend(backend: Backend<never> | Backend<unknown>) {
  return provideHttpClient(
    withInterceptors([
      () => (backend as Backend<unknown>).request$.pipe(map((body) => new HttpResponse({ body }))),
    ]),
  );
}
