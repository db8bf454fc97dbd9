/** Each is `[file in the library, code that stands there once, the fault to put in its place]`. */
export const MUTANTS = {
  // The decision tree
  'loading beats content': [
    'src/load/decide.ts',
    'if (facts.hasContent)',
    'if (facts.hasContent && !facts.loading)',
  ],
  'an error beats content': [
    'src/load/decide.ts',
    'if (facts.hasContent)',
    'if (facts.hasContent && !facts.failure)',
  ],
  'an error beats loading': [
    'src/load/decide.ts',
    '!runsBehind(facts)',
    '!runsBehind(facts) && !facts.failure',
  ],
  'idle is empty': ['src/load/decide.ts', "facts.ended ? 'empty' : 'idle'", "'empty'"],
  'falsy is empty': ['src/load/decide.ts', "value !== ''", '!!value'],
  'steady hides a Retry': ['src/load/decide.ts', "steady && cause !== 'asked'", 'steady'],
  'a success keeps the error': [
    'src/load/facts.ts',
    'this.loading = this.#revoked = false;\n    this.failure = ',
    'this.loading = this.#revoked = false;\n    ',
  ],
  'completion clears an error': [
    'src/sources/request.ts',
    'if (this.load?.loading) this.load.apply',
    'this.load?.apply',
  ],
  'cancel forgets a custom state': ['src/load/load.ts', ' ?? this.interrupted', ''],
  'content gets a view injector': ['src/stage/stage.ts', 'content && view !== content', 'content'],

  // Owners and failures
  'a new key keeps content': ['src/load/load.ts', 'this.keyed && !keyChanged', 'this.keyed'],
  'a new owner keeps content': ['src/load/facts.ts', 'if (!this.keyed || isStale)', 'if (isStale)'],
  'a stale value survives its key': [
    'src/load/facts.ts',
    'if (!this.keyed || isStale)',
    'if (!this.keyed)',
  ],
  'a 403 keeps content': [
    'src/load/facts.ts',
    'if (this.#revoked && this.arrival) this.#dropValue();',
    '',
  ],
  'dropped content keeps its DOM': [
    'src/directive/presenter.ts',
    "machine.discard('content')",
    'void 0',
  ],
  'a mirror misses a drop': ['src/sources/mirror.ts', 'generation !== upstream.generation || ', ''],
  'an older reply undoes an edit': [
    'src/load/load.ts',
    "if (this.loading) this.reload('edit');",
    '',
  ],
  'a failure is told repeatedly': [
    'src/load/reporter.ts',
    '(failure.told ??= []).push(callback);',
    'failure.told = [];',
  ],
  'a shown failure is reported': [
    'src/directive/presenter.ts',
    'failure.shown ||=',
    'failure.shown &&=',
  ],
  'a view hides a TypeError': ['src/load/reporter.ts', 'isProgrammingError(error) || ', ''],

  // Timing
  'after is ignored': [
    'src/machine/machine.ts',
    'this.#cancelAfter || this.#cancelMinimum',
    'this.#cancelMinimum',
  ],
  'minimum is ignored': [
    'src/machine/machine.ts',
    'this.#cancelAfter || this.#cancelMinimum',
    'this.#cancelAfter',
  ],
  'after outlives its state': [
    'src/machine/machine.ts',
    '#aim(): void {\n    this.#cancelAfter = void this.#cancelAfter?.();',
    '#aim(): void {',
  ],
  'an overtaken request hangs': ['src/machine/machine.ts', 'this.#settle(current === target);', ''],
  'a timer draws nothing': [
    'src/stage/stage.ts',
    'elapsed();\n      this.invalidate();',
    'elapsed();',
  ],
  'a held view is updated': [
    'src/stage/stage.ts',
    'if (isTarget) this.#contexts',
    'this.#contexts',
  ],
  'a late mark is lost': ['src/stage/stage.ts', 'this.scheduler.markLater(this);', ''],
  'callbacks run in change detection': ['src/support/scheduler.ts', 'this.checking = true;', ''],
  'a transition has no time limit': [
    'src/transitions/stage-animator.ts',
    'GRACE = 500',
    'GRACE = 5e6',
  ],
  'a leaving view is not frozen': ['src/transitions/stage-animator.ts', 'view?.detach();', ''],
  'an old transition ends a new one': [
    'src/transitions/stage-animator.ts',
    'if (undo !== this.#undo) return;\n      ended();',
    'ended();',
  ],
  'one row stops a shared timer': ['src/support/scheduler.ts', 'if (waiting.size) return;', ''],
  'no timer is shared': ['src/support/scheduler.ts', 'this.#joinable.set(ms, join);', ''],
  'a stopped timer is joined': ['src/support/scheduler.ts', 'close();', ''],
  'a timer is joined in a later task': ['src/support/scheduler.ts', 'queueMicrotask(close);', ''],
  'a timer is joined on a fake clock': [
    'src/support/scheduler.ts',
    'setTimeout(close)',
    'undefined',
  ],
  'an old animation delays the limit': ['src/transitions/animation-length.ts', '!isNew || ', ''],
  "a child's animation is cut short": [
    'src/transitions/animation-length.ts',
    'node.parentElement',
    'null',
  ],
  'a survey of animations goes stale': [
    'src/transitions/animation-length.ts',
    'surveys.delete(root)',
    'undefined',
  ],
  'a destroyed player plays': ['animations/with-angular-animations.ts', 'cancelled || ', ''],

  // Clean-up
  'one overlay unpins the others': ['src/insets/pins.ts', 'if (!pins.size) ', ''],
  'a removed overlay stays pinned': ['src/insets/pins.ts', 'pins.delete(element);', ''],
  'a replaced source stays open': ['src/load/load.ts', 'previous?.close();', ''],
  'destroy keeps the source': ['src/directive/stateful-view.ts', 'this.load.close();', ''],
  'a loader is not aborted': ['src/sources/request.ts', 'this.#abort?.abort();', ''],
  'a request closed as it opens stays open': [
    'src/sources/request.ts',
    'if (!this.load) this.#subscription.unsubscribe();',
    '',
  ],
  "a signal's effect outlives its view": [
    'src/sources/follow.ts',
    'void watcher?.destroy()',
    'undefined',
  ],
  'a mirror outlives its view': [
    'src/sources/mirror.ts',
    'upstream.mirrors?.delete(listener);',
    '',
  ],
  'minimum outlives its view': [
    'src/machine/machine.ts',
    'void this.#cancelMinimum?.()',
    'undefined',
  ],
  'a promise outlives its view': ['src/machine/machine.ts', 'else this.#settle(false);', ''],
  'a transition outlives its view': [
    'src/stage/stage.ts',
    'this.#animator?.stop();\n    this.#onRemoved',
    'this.#onRemoved',
  ],
  'the scroll listener stays': [
    'src/insets/pins.ts',
    "if (!pins.size) root.removeEventListener('scroll', pins, true);",
    '',
  ],
  'the focus listeners stay': ['a11y/with-accessibility.ts', 'focus.forget();', ''],
  "a slow load's timer stays": [
    'a11y/narrator.ts',
    'destroy(): void {\n    clearTimeout(this.#slowTimer);',
    'destroy(): void {',
  ],
  'an animation player stays': [
    'animations/with-angular-animations.ts',
    'player.destroy();',
    'player.reset();',
  ],
};
