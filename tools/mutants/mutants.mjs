/** Each is `[file in the library, code that stands there once, the fault to put in its place]`. */
export const MUTANTS = {
  // The decision tree
  'loading beats content': [
    'src/controller/decide.ts',
    'if (hasContent)',
    'if (hasContent && !loading)',
  ],
  'an error beats content': [
    'src/controller/decide.ts',
    'if (hasContent)',
    'if (hasContent && !failure)',
  ],
  'an error beats loading': [
    'src/controller/decide.ts',
    'if (loading)',
    'if (loading && !failure)',
  ],
  'idle is empty': ['src/controller/decide.ts', "ended ? 'empty' : 'idle'", "'empty'"],
  'falsy is empty': ['src/controller/decide.ts', "value !== ''", '!!value'],
  'a success keeps the error': [
    'src/sources/facts.ts',
    'facts.verdict = facts.failure =',
    'facts.verdict =',
  ],
  'completion clears an error': ['src/sources/request.ts', 'if (this.#sink?.facts.loading) ', ''],
  'a new key keeps content': [
    'src/directive/stateful-view.ts',
    'feed.keyed && !this.#keyChanged',
    'feed.keyed',
  ],
  'dropped content keeps its DOM': [
    'src/directive/presenter.ts',
    "machine.discard('content')",
    'void 0',
  ],
  'cancel forgets a custom state': ['src/sources/feed.ts', ' ?? this.#interrupted', ''],
  'a failure is told repeatedly': [
    'src/controller/stateful-view-controller.ts',
    'failure.told.push(callback);',
    '',
  ],
  'a shown failure is reported': ['src/directive/presenter.ts', 'failure.handled ||=', 'void'],
  'a mirror misses a drop': [
    'src/controller/mirror.ts',
    'if (seen !== feed.facts) sink.drop();',
    '',
  ],
  'content gets a view injector': [
    'src/directive/presenter.ts',
    'template === this.#content',
    '!template',
  ],

  // Timing
  'after is ignored': [
    'src/machine/machine-core.ts',
    'this.#cancelAfter || this.#cancelMinimum',
    'this.#cancelMinimum',
  ],
  'minimum is ignored': [
    'src/machine/machine-core.ts',
    'this.#cancelAfter || this.#cancelMinimum',
    'this.#cancelAfter',
  ],
  'after outlives its state': [
    'src/machine/machine-core.ts',
    '#aim(): void {\n    this.#cancelAfter = void this.#cancelAfter?.();',
    '#aim(): void {',
  ],
  'an overtaken request hangs': [
    'src/machine/machine-core.ts',
    'this.#settle(current === target);',
    '',
  ],
  'a timer draws nothing': [
    'src/dom/stage.ts',
    'elapsed();\n      this.invalidate();',
    'elapsed();',
  ],
  'a held view is updated': ['src/dom/stage.ts', 'if (isTarget) this.context', 'this.context'],
  'a late mark is lost': [
    'src/dom/stage.ts',
    'if (stage.owner.dirty) stage',
    'if (stage.owner.dirty && !stage.timed) stage',
  ],
  'callbacks run in change detection': ['src/support/user-code.ts', 'checking = true;', ''],
  'a transition has no time limit': [
    'src/transitions/site-animator.ts',
    'GRACE = 500',
    'GRACE = 5e6',
  ],
  'a leaving view is not frozen': ['src/transitions/site-animator.ts', 'view?.detach();', ''],
  'an old transition ends a new one': [
    'src/transitions/site-animator.ts',
    'if (undo !== this.#undo) return;\n      ended();',
    'ended();',
  ],
  'one row stops a shared timer': ['src/support/timers.ts', 'if (waiting.size) return;', ''],
  'no timer is shared': ['src/support/timers.ts', 'joinable.set(ms, join);', ''],
  'a stopped timer is joined': ['src/support/timers.ts', 'close();', ''],
  'a timer is joined in a later task': ['src/support/timers.ts', 'queueMicrotask(close);', ''],
  'a timer is joined on a fake clock': ['src/support/timers.ts', 'setTimeout(close)', 'undefined'],
  'an old animation delays the limit': ['src/transitions/animation-length.ts', '!isNew || ', ''],
  "a child's animation is cut short": [
    'src/transitions/animation-length.ts',
    'node.parentElement',
    'null',
  ],
  'a survey of animations goes stale': [
    'src/transitions/animation-length.ts',
    'surveys.clear()',
    'undefined',
  ],
  'a destroyed player plays': ['animations/with-angular-animations.ts', 'cancelled || ', ''],

  // Clean-up
  'one overlay unpins the others': ['src/dom/pins.ts', 'if (!pins.size) ', ''],
  'a removed overlay stays pinned': ['src/dom/pins.ts', 'pins.delete(element);', ''],
  'a replaced source stays open': ['src/sources/feed.ts', 'previous?.close();', ''],
  'destroy keeps the source': [
    'src/controller/stateful-view-controller.ts',
    'this.feed.close();',
    '',
  ],
  'a loader is not aborted': ['src/sources/request.ts', 'this.#abort?.abort();', ''],
  'a link closed as it opens stays open': [
    'src/sources/request.ts',
    'if (!this.#sink) this.#subscription.unsubscribe();',
    '',
  ],
  "a signal's effect outlives its view": ['src/sources/follow.ts', 'watcher?.destroy()', 'watcher'],
  'a mirror outlives its view': [
    'src/controller/mirror.ts',
    'upstream.watchers?.delete(watcher)',
    'undefined',
  ],
  'minimum outlives its view': [
    'src/machine/machine-core.ts',
    'void this.#cancelMinimum?.()',
    'undefined',
  ],
  'a promise outlives its view': ['src/machine/machine-core.ts', 'else this.#settle(false);', ''],
  'a transition outlives its view': ['src/dom/stage.ts', 'this.#animator?.stop();', ''],
  'the scroll listener stays': [
    'src/dom/pins.ts',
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
