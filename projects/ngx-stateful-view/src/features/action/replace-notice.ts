import { Injector, afterNextRender } from '@angular/core';
import { takesFocus } from '../../rendering/dom/focus';
import { NoticeOptions, NoticeRef, Notices } from '../../rendering/notice/notices';

/**
 * Opens a notice in place of another, as only a new element is announced again. Focus goes from cross
 * to cross. Back on a button, the Enter that was meant for the cross would send the write again.
 */
export function replaceNotice(
  injector: Injector,
  old: NoticeRef | undefined,
  options: NoticeOptions,
): NoticeRef {
  const hadFocus = old?.element.matches(':focus-within');
  old?.view.destroy();
  const notice = injector.get(Notices).open(options);
  const focusCross = (): void => {
    const cross = notice.element.querySelector<HTMLElement>('.stateful-dismiss');
    if (cross) takesFocus(cross);
  };
  if (hadFocus) afterNextRender({ read: focusCross }, { injector });
  return notice;
}
