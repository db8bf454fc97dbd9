import { createAction, createFeature, createReducer, on, props } from '@ngrx/store';
import { Result } from 'ngx-stateful-view';
import type { Wine } from '../../api/contract';

export const winesChanged = createAction('[Wines] Changed', props<{ result: Result<Wine[]> }>());

export const wineFeature = createFeature({
  name: 'wines',
  reducer: createReducer<{ result: Result<Wine[]> }>(
    { result: Result.idle() },
    on(winesChanged, (_, { result }) => ({ result })),
  ),
});
