import { HttpErrorResponse } from '@angular/common/http';
import { RESPONSE_INIT, inject } from '@angular/core';

/** An `onError` for a page's main load. With it, the server sends a missing record as a 404. */
export function passOnStatus(): (error: unknown) => void {
  const response = inject(RESPONSE_INIT);
  return (error) => {
    if (response) response.status = (error instanceof HttpErrorResponse && error.status) || 500;
  };
}
