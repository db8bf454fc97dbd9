import {
  ChangeDetectionStrategy,
  Component,
  EnvironmentInjector,
  Injector,
  createComponent,
  resource,
  untracked,
} from '@angular/core';

/**
 * The classes that Angular's resources put around an error. They are not exported, and once they
 * are minified, one of the application's may look the same in every way.
 */
export interface Wrappers {
  /** Around whatever a loader throws that is no `Error`. */
  readonly ofLoader?: unknown;
  /** Around the error of a failed resource, when its `value()` is read. */
  readonly ofValue?: unknown;
}

/** In a component, a check starts the resource at once. A `stream` that throws also fails at once. */
@Component({
  template: '',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class FailingResource {
  readonly failing = resource({
    stream: () => {
      throw 'no Error';
    },
  });
}

let known: Wrappers | undefined;

/** Learns the classes, once, from a resource that is made to fail. */
export function wrappers(injector: Injector): Wrappers {
  known ??= untracked(() => examine(injector.get(EnvironmentInjector)));
  return known;
}

function examine(environmentInjector: EnvironmentInjector): Wrappers {
  const component = createComponent(FailingResource, { environmentInjector });
  const { failing } = component.instance;
  component.changeDetectorRef.detectChanges();
  try {
    failing.value();
    return {};
  } catch (error) {
    return { ofLoader: failing.error()?.constructor, ofValue: (error as Error).constructor };
  } finally {
    component.destroy();
  }
}
