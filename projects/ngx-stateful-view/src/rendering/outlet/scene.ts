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

/** What an outlet shows its views for: a `ViewHost`, or the directive of a public machine. */
export interface Scene {
  readonly content?: TemplateRef<unknown>;
  readonly surface?: Surface;
  /** The controller that placeholders may inject. A machine has none of its own. */
  controller?(): unknown;
  /** Writes the target's values into a template's context, or into a new one. */
  context(name: string | null, existing?: object): object;
  situation(): Situation | undefined;
  /** The outlet's `current` has been set. */
  onSwap?(): void;
  /** The target has come to rest on screen, or has been overtaken. */
  onSettled(isShown: boolean): void;
}

export function situationOf(load: LoadRef, outage: boolean): Situation {
  const { loading, failure, errorKind } = load.shown;
  const reload = (): void => load.reload('asked');
  return { loading, failure, errorKind, canReload: load.canReload, outage, reload };
}
