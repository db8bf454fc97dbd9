import { Provider, inject } from '@angular/core';
import { assertInline, assertPlaceholder } from '../core/config/assert-placeholder';
import {
  STATEFUL_VIEW_DEFAULTS,
  StatefulViewConfig,
  StatefulViewDefaults,
} from '../core/config/defaults';
import { BUILT_IN_VIEWS, StatefulViewFeature, provideLayer } from '../core/config/features';
import { BUILT_IN_STATES } from '../core/config/options';
import { Placeholder, mergePlaceholder } from '../core/config/placeholder';
import {
  assertCustomName,
  assertDuration,
  assertFlag,
  assertFunction,
  assertKeys,
  describe,
  misuse,
} from '../core/support/errors';
import { TEXTS } from '../core/text/texts';
import { mergeDefined } from '../core/support/values';

interface Layer {
  config: StatefulViewConfig;
  features: StatefulViewFeature[];
}

type MaybePlaceholder = Placeholder | null | undefined;

const PLACEHOLDERS = ['loading', 'empty', 'error', 'idle', 'refreshing', 'refreshError'] as const;
const CALLBACKS = ['hasContent', 'onError', 'onErrorWithContent', 'onStateChange'] as const;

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
    layer.features.map((feature) => feature.ɵproviders),
    provideLayer(STATEFUL_VIEW_DEFAULTS, (inherited) => extend(inherited ?? {}, layer.config)),
  ];
}

function isFeature(value: unknown): value is StatefulViewFeature {
  return !!(value as Partial<StatefulViewFeature> | undefined)?.ɵproviders;
}

function extend(inherited: StatefulViewDefaults, config: StatefulViewConfig): StatefulViewDefaults {
  const merged: StatefulViewConfig = mergeDefined(inherited, config);
  for (const name of PLACEHOLDERS) merged[name] = merge(inherited[name], config[name]);

  const views = new Map(Object.entries(inherited.views ?? {}));
  for (const [name, view] of Object.entries(config.views ?? {})) {
    views.set(name, merge(views.get(name), view));
  }

  // A misspelt text is named at once, and not when the first failure needs it.
  if (typeof ngDevMode === 'undefined' || ngDevMode) inject(TEXTS, { optional: true });
  const builtIn = inject(BUILT_IN_VIEWS, { optional: true }) ?? {};
  const resolved = Object.fromEntries(
    PLACEHOLDERS.map((name) => [name, merge(builtIn[name], merged[name])]),
  );
  return Object.assign(merged, { views: Object.fromEntries(views), resolved });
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
