import type { EmbeddedViewRef, TemplateRef, ViewContainerRef } from '@angular/core';
import type { OverlayRef, Situation } from '../../core/config/extensions';
import type { LoadRef } from '../../core/config/load-ref';

/** Holds one view over an element. Destroying `view` removes both. */
export interface Layer {
  readonly view: EmbeddedViewRef<unknown>;
  readonly container: ViewContainerRef;
}

/** An element that stays in the page while views lie over it. */
export interface Surface extends OverlayRef {
  createLayer(): Layer;
}

/** Gives the views of a stage what they show. */
export interface Director {
  readonly content?: TemplateRef<unknown>;
  readonly surface?: Surface;
  /** The controller that placeholders may inject. An outlet has none of its own. */
  controller?(): unknown;
  /** Writes the target's values into a template's context, or into a new one. */
  context(name: string | null, existing?: object): object;
  situation(): Situation | undefined;
}

export function situationOf(load: LoadRef, outage: boolean): Situation {
  const { loading, failure, errorKind } = load.shown;
  const reload = (): void => load.reload('asked');
  return { loading, failure, errorKind, canReload: load.canReload, outage, reload };
}
