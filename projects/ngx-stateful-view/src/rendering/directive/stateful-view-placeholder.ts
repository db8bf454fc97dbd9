import { Directive, input } from '@angular/core';
import type { LoadState, SourceError, StatefulSource } from '../../sources/source';
import type { PlaceholderContext } from './context';

/**
 * Types the context of a placeholder template, and does nothing at run time. Bind the source to
 * get its error type as well.
 *
 * ```html
 * <ng-template #failed [statefulViewPlaceholder]="wines$" let-error let-reload="reload">
 * ```
 */
@Directive({ selector: 'ng-template[statefulViewPlaceholder]' })
export class StatefulViewPlaceholder<S extends StatefulSource | LoadState<unknown> | ''> {
  readonly statefulViewPlaceholder = input.required<S>();

  static ngTemplateContextGuard<S extends StatefulSource | LoadState<unknown> | ''>(
    _directive: StatefulViewPlaceholder<S>,
    _context: unknown,
  ): _context is PlaceholderContext<SourceError<S>> {
    return true;
  }
}
