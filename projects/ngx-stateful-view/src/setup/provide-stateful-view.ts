import { InjectionToken, Provider, inject } from '@angular/core';
import { assertInline, assertPlaceholder } from '../core/config/assert-placeholder';
import {
  STATEFUL_VIEW_DEFAULTS,
  StatefulViewConfig,
  StatefulViewDefaults,
} from '../core/config/defaults';
import type { Extensions, StatefulViewFeature } from '../core/config/extensions';
import { BUILT_IN_STATES } from '../core/config/options';
import { Placeholder, mergePlaceholder } from '../core/config/placeholder';
import { keepHeight } from '../rendering/outlet/keep-height';
import {
  assertCustomName,
  assertDuration,
  assertFlag,
  assertFunction,
  assertKeys,
  describe,
  misuse,
} from '../core/support/errors';
import { mergeDefined } from '../core/support/values';

interface Layer {
  config: StatefulViewConfig;
  features: StatefulViewFeature[];
}

type MaybePlaceholder = Placeholder | null | undefined;

const PLACEHOLDERS = ['loading', 'empty', 'error', 'idle', 'refreshing', 'refreshError'] as const;
const CALLBACKS = ['hasContent', 'onError', 'onErrorWithContent', 'onStateChange'] as const;

/** A multi token, so that two calls in one injector add up. */
const LAYERS = /* @__PURE__ */ new InjectionToken<Layer[]>(
  typeof ngDevMode === 'undefined' || ngDevMode ? 'STATEFUL_VIEW_LAYERS' : '',
);

/** Sets defaults and features for an application, a route or a component. */
export function provideStatefulView(
  config?: StatefulViewConfig | StatefulViewFeature,
  ...features: StatefulViewFeature[]
): Provider[] {
  const layer: Layer = isFeature(config)
    ? { config: {}, features: [config, ...features] }
    : { config: config ?? {}, features };
  if (typeof ngDevMode === 'undefined' || ngDevMode) assertLayer(layer);
  return [
    layer.features.map((feature) => feature.ɵproviders ?? []),
    { provide: LAYERS, useValue: layer, multi: true },
    {
      provide: STATEFUL_VIEW_DEFAULTS,
      useFactory: () =>
        inject(LAYERS, { self: true }).reduce(
          applyLayer,
          inject(STATEFUL_VIEW_DEFAULTS, { skipSelf: true, optional: true }) ?? {},
        ),
    },
  ];
}

function isFeature(value: unknown): value is StatefulViewFeature {
  return !!(value as Partial<StatefulViewFeature> | undefined)?.ɵextend;
}

function applyLayer(inherited: StatefulViewDefaults, layer: Layer): StatefulViewDefaults {
  const { config, features } = layer;
  const merged: StatefulViewConfig = mergeDefined(inherited, config);
  for (const name of PLACEHOLDERS) merged[name] = merge(inherited[name], config[name]);

  const views = new Map(Object.entries(inherited.views ?? {}));
  for (const [name, view] of Object.entries(config.views ?? {})) {
    views.set(name, merge(views.get(name), view));
  }

  const extensions: Extensions = { ...inherited.extensions, heightKeeper: keepHeight };
  for (const feature of features) Object.assign(extensions, feature.ɵextend(extensions));
  const resolved = Object.fromEntries(
    PLACEHOLDERS.map((name) => [name, merge(extensions.views?.[name], merged[name])]),
  );
  return Object.assign(merged, { views: Object.fromEntries(views), extensions, resolved });
}

function merge(inherited: MaybePlaceholder, nearer: MaybePlaceholder): MaybePlaceholder {
  if (inherited === undefined) return nearer;
  if (nearer === undefined) return inherited;
  return mergePlaceholder(mergePlaceholder({}, inherited), nearer);
}

function assertLayer({ config, features }: Layer): void {
  for (const argument of [...features, ...(typeof config === 'object' ? [] : [config])]) {
    if (isFeature(argument)) continue;
    throw misuse(
      `provideStatefulView() got ${describe(argument)} in place of a feature. ` +
        'Call the function, as in withDefaultViews().',
    );
  }
  assertKeys('config', config, [
    ...PLACEHOLDERS,
    'views',
    'animated',
    'steady',
    'inline',
    'scope',
    ...CALLBACKS,
    'serverTimeout',
  ]);
  assertDuration('serverTimeout', config.serverTimeout);
  for (const name of ['steady', 'scope'] as const) assertFlag(name, config[name]);
  assertInline('inline', config.inline);
  for (const name of CALLBACKS) assertFunction(name, config[name]);
  for (const name of PLACEHOLDERS) assertPlaceholder(name, config[name]);
  for (const [name, view] of Object.entries(config.views ?? {})) {
    assertCustomName(name, BUILT_IN_STATES);
    assertPlaceholder(name, view);
  }
}
