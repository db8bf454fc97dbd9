/** Each is `[file in the library, code that stands there once, the fault to put in its place]`. */
export const MUTANTS = {
  // Writes, tracked loads and the page
  'an action runs twice': [
    'src/features/action/writer.ts',
    "overlap !== 'latest' && this.isBusy(run)",
    'false as boolean',
  ],
  'a waiting edit is lost': [
    'src/features/action/runs.ts',
    'lane.isSending = false;',
    'lane.isSending = false; lane.waiting = undefined;',
  ],
  'an edit overtakes the last': ['src/features/action/runs.ts', '!job || lane.isSending', '!job'],
  'a navigation does not keep it busy': [
    'src/features/action/runs.ts',
    'if (pending) void',
    'if (pending && !job) void',
  ],
  'a visitor is dragged back': [
    'src/features/action/visits.ts',
    'return this.#life.destroyed || visit',
    'return visit',
  ],
  'a callback reaches another owner': [
    'src/features/action/visits.ts',
    'visit !== this.current()',
    '!visit',
  ],
  'plain fields are not drawn': ['src/features/action/visits.ts', 'view.markForCheck()', 'view'],
  'no value is a success': ['src/features/action/settle.ts', '!!last)', 'true)'],
  'a 500 is a success': ['src/features/action/settle.ts', 'status >= 400', 'status >= 600'],
  'a double click writes twice': ['src/features/action/repeats.ts', 'detail === 2', 'detail === 4'],
  'a switch takes no second click': ['src/features/action/repeats.ts', ',[role=switch]', ''],
  'an unread notice is lost': [
    'src/features/action/notifier.ts',
    'if (told.hasBeenRead) this.#told.delete(told);',
    'this.#told.delete(told);',
  ],
  'each row has a notice': ['src/features/action/replace-notice.ts', 'old?.view.destroy();', ''],
  "the page's notice stays": [
    'src/features/action/page-notice.ts',
    'this.#hasBeenRead = true;',
    '',
  ],
  'notices lie on each other': [
    'src/rendering/notice/notices.ts',
    'y = Math.max(other.box.top, element.offsetHeight);',
    'y += 0;',
  ],
  'a tracked call keeps its owner': [
    'src/sources/tracking.ts',
    'Object.is(this.#owner?.key, key)',
    '(true as boolean)',
  ],
  "the guard's listeners stay": ['src/rendering/busy/guard.ts', 'this.#stopListening?.();', ''],
  'a second submit passes': [
    'src/rendering/busy/guard.ts',
    'if (busy) stop(',
    'if (busy?.lags) stop(',
  ],
  'an arrow edits a busy select': [
    'src/rendering/busy/events.ts',
    'isHistory || !matches(target, STEPPED)',
    'isHistory || !!target',
  ],
  "a floating view's listeners stay": [
    'src/rendering/positioning/tracker.ts',
    'this.#watches.get(measurement)?.stop();',
    '',
  ],
  'a shift goes unnoticed': [
    'src/rendering/positioning/moves.ts',
    'this.#observer.observe(element);',
    '',
  ],
  'a held margin stays': [
    'src/rendering/positioning/neighbours.ts',
    'forEach((letGo) => letGo())',
    'forEach(() => undefined)',
  ],

  // The decision tree
  'loading beats content': [
    'src/core/load/decide.ts',
    'if (facts.hasContent)',
    'if (facts.hasContent && !facts.loading)',
  ],
  'an error beats content': [
    'src/core/load/decide.ts',
    'if (facts.hasContent)',
    'if (facts.hasContent && !facts.failure)',
  ],
  'an error beats loading': [
    'src/core/load/decide.ts',
    '!runsBehind(facts, steady)',
    '!runsBehind(facts, steady) && !facts.failure',
  ],
  'idle is empty': ['src/core/load/decide.ts', "facts.ended ? 'empty' : 'idle'", "'empty'"],
  'falsy is empty': ['src/core/load/decide.ts', "value !== ''", '!!value'],
  'steady hides a Retry': ['src/core/load/decide.ts', "steady && cause !== 'asked'", 'steady'],
  'a success keeps the error': [
    'src/core/load/facts.ts',
    "if (failure || this.cause !== 'retry')",
    'if (failure)',
  ],
  'completion clears an error': [
    'src/core/load/facts.ts',
    'if (this.loading) this.#end();',
    'this.#end();',
  ],
  'cancel forgets a custom state': [
    'src/core/load/facts.ts',
    'this.custom ??= this.#interrupted;',
    '',
  ],
  'content gets a view injector': [
    'src/rendering/stage/stage.ts',
    'controller && view !== this.content',
    'controller',
  ],

  // Owners and failures
  'a new key keeps content': ['src/core/load/load.ts', 'this.keyed && !keyChanged', 'this.keyed'],
  'a new owner keeps content': [
    'src/core/load/facts.ts',
    'this.#rules.keyed && !this.#holdsStaleValue()',
    '!this.#holdsStaleValue()',
  ],
  'a stale value survives its key': [
    'src/core/load/facts.ts',
    'this.#rules.keyed && !this.#holdsStaleValue()',
    'this.#rules.keyed',
  ],
  'a 403 keeps content': [
    'src/core/load/facts.ts',
    'if (this.#revoked && this.arrival) this.#dropValue();',
    '',
  ],
  'dropped content keeps its DOM': [
    'src/rendering/presenter/presenter.ts',
    "? current : 'content');",
    "? current : '');",
  ],
  'a mirror misses a drop': ['src/sources/mirror.ts', "load.note({ type: 'dropped' })", 'void 0'],
  'an older reply undoes an edit': [
    'src/controller/stateful-view-controller.ts',
    'if (target.running) target.restartAfterEdit();',
    '',
  ],
  'a failure is told repeatedly': [
    'src/core/load/reporter.ts',
    'callback && !callbacks.has(callback)',
    'callback',
  ],
  'a shown failure is reported': [
    'src/core/load/reporter.ts',
    '!this.#load.showsFailure()',
    'true',
  ],
  'a view hides a TypeError': [
    'src/core/load/reporter.ts',
    ' || isProgrammingError(failure.error)',
    '',
  ],
  "the last owner's error view stays": [
    'src/rendering/presenter/presenter.ts',
    'owner !== this.#owner',
    'owner < this.#owner',
  ],
  'a late edit lands on the next owner': [
    'src/core/load/facts.ts',
    '    this.#forget();\n    this.#nextOwner();',
    '    this.#forget();',
  ],
  "a resource's wrapper stays on": [
    'src/sources/resource-wrappers.ts',
    'specimen.changeDetectorRef.detectChanges();',
    '',
  ],
  'old hits outlive an empty answer': ['src/core/load/facts.ts', 'this.#carried = true;', ''],
  'an exception stops all callbacks': [
    'src/core/load/load.ts',
    '    } finally {\n      this.scheduler.release();',
    '      this.scheduler.hold();\n    } finally {\n      this.scheduler.release();',
  ],
  'a round reloads a load twice': ['src/core/load/load.ts', 'round?.add(onReload ?? this);', ''],
  'a part is retried through onReload': [
    'src/core/load/load.ts',
    ' && this.host?.whole?.repeatable !== false',
    '',
  ],
  'an edit does not reach the parts': [
    'src/sources/combination.ts',
    'if (isChanged) load.edit(() => values[name]);',
    '',
  ],
  'a reset does not reach the parts': [
    'src/sources/combination.ts',
    'load.reset()',
    'load.cancel()',
  ],
  'Retry does not reach an inner store': [
    'src/sources/each.ts',
    '!isSpent && !canBeRemade(running, cause)',
    '!isSpent && !!running?.parts',
  ],
  'a reload asks for the last id': [
    'src/sources/each.ts',
    'this.#trigger.poll?.();\n    if (!last',
    'if (!last',
  ],
  "the last owner's field shows": [
    'src/sources/state.ts',
    '!isNullish(value) && !isLeftover',
    '!isNullish(value)',
  ],
  'a cached value renews the attempts': [
    'src/features/retry/attempts.ts',
    "        return this.#stage === 'over';",
    '        return true;',
  ],
  'the network overrules Retry-After': [
    'src/features/retry/attempts.ts',
    'if (wish) this.#wait(wish, listenForNetwork);\n    else listenForNetwork();',
    'listenForNetwork();',
  ],
  'a lost connection is a bug': [
    'src/core/load/reporter.ts',
    'if (isLostConnection(error)) return false;',
    '',
  ],
  'one failure is an outage': [
    'src/features/scope/outages.ts',
    'countLoads(group) > 1',
    'countLoads(group) > 0',
  ],
  'a quiet view has no way on': [
    'src/features/scope/outages.ts',
    '(view) => view.load.canReload',
    '() => true',
  ],

  // Timing
  'after is ignored': [
    'src/rendering/machine/machine.ts',
    'this.#cancelAfter || this.#cancelMinimum',
    'this.#cancelMinimum',
  ],
  'minimum is ignored': [
    'src/rendering/machine/machine.ts',
    'this.#cancelAfter || this.#cancelMinimum',
    'this.#cancelAfter',
  ],
  'after outlives its state': [
    'src/rendering/machine/machine.ts',
    '#aim(): void {\n    this.#endAfter();',
    '#aim(): void {',
  ],
  'an overtaken request hangs': [
    'src/rendering/machine/machine.ts',
    'this.#settle(current === target);',
    '',
  ],
  'a timer draws nothing': [
    'src/rendering/stage/stage.ts',
    'elapsed();\n      this.invalidate();',
    'elapsed();',
  ],
  'a held view is updated': [
    'src/rendering/stage/stage.ts',
    'if (isTarget) this.#director.context',
    'this.#director.context',
  ],
  'a late mark is lost': ['src/rendering/stage/stage.ts', 'this.scheduler.markLater(this);', ''],
  'callbacks run in change detection': [
    'src/core/support/scheduler.ts',
    'this.checking = true;',
    '',
  ],
  'a transition has no time limit': [
    'src/features/transitions/stage-animator.ts',
    'GRACE = 500',
    'GRACE = 5e6',
  ],
  'a leaving view is not frozen': [
    'src/features/transitions/stage-animator.ts',
    'view?.detach();',
    '',
  ],
  'an old transition ends a new one': [
    'src/features/transitions/stage-animator.ts',
    'if (undo !== this.#undo) return;\n      ended();',
    'ended();',
  ],
  'one row stops a shared timer': [
    'src/core/support/scheduler.ts',
    'if (waiting.size) return;',
    '',
  ],
  'no timer is shared': ['src/core/support/scheduler.ts', 'this.#joinable.set(ms, join);', ''],
  'a stopped timer is joined': ['src/core/support/scheduler.ts', 'close();', ''],
  'a timer is joined in a later task': [
    'src/core/support/scheduler.ts',
    'queueMicrotask(close);',
    '',
  ],
  'a timer is joined on a fake clock': [
    'src/core/support/scheduler.ts',
    'setTimeout(close)',
    'undefined',
  ],
  'an old animation delays the limit': [
    'src/features/transitions/animation-length.ts',
    '!isNew || ',
    '',
  ],
  "a child's animation is cut short": [
    'src/features/transitions/animation-length.ts',
    'node.parentElement',
    'null',
  ],
  'a survey of animations goes stale': [
    'src/features/transitions/animation-length.ts',
    'surveys.delete(root)',
    'undefined',
  ],
  'a destroyed player plays': ['animations/with-angular-animations.ts', 'cancelled || ', ''],

  // Clean-up
  'one overlay unpins the others': ['src/rendering/insets/pins.ts', 'if (!pins.size) ', ''],
  'a removed overlay stays pinned': ['src/rendering/insets/pins.ts', 'pins.delete(element);', ''],
  'a replaced source stays open': ['src/core/load/load.ts', 'previous?.close();', ''],
  'destroy keeps the source': ['src/rendering/presenter/presenter.ts', 'this.load.close();', ''],
  'a loader is not aborted': ['src/sources/request.ts', 'this.#abort?.abort();', ''],
  'a request closed as it opens stays open': [
    'src/sources/request.ts',
    'if (!this.load) this.#subscription.unsubscribe();',
    '',
  ],
  "a signal's effect outlives its view": [
    'src/sources/follow.ts',
    'close(): void {\n    this.#watcher?.destroy();',
    'close(): void {',
  ],
  'a mirror outlives its view': [
    'src/core/load/load.ts',
    'this.#listeners?.delete(listener)',
    'undefined',
  ],
  'minimum outlives its view': [
    'src/rendering/machine/machine.ts',
    'Stage | undefined): void {\n    this.#endMinimum();',
    'Stage | undefined): void {',
  ],
  'a promise outlives its view': [
    'src/rendering/machine/machine.ts',
    'else this.#settle(false);',
    '',
  ],
  'a transition outlives its view': [
    'src/rendering/stage/stage.ts',
    'this.#animator?.stop();\n    this.#onRemoved',
    'this.#onRemoved',
  ],
  'the scroll listener stays': [
    'src/rendering/insets/pins.ts',
    "if (!pins.size) root.removeEventListener('scroll', pins, true);",
    '',
  ],
  'the focus listeners stay': ['a11y/with-accessibility.ts', 'focus.destroy();', ''],
  "a slow load's timer stays": [
    'a11y/view-announcer.ts',
    'destroy(): void {\n    clearTimeout(this.#slowTimer);',
    'destroy(): void {',
  ],
  'an animation player stays': [
    'animations/with-angular-animations.ts',
    'player.destroy();',
    'player.reset();',
  ],
};
