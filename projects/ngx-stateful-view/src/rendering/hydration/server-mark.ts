import type { Stage } from '../stage/stage';

/**
 * The server writes a mark into the comment that anchors a stage's views. Hydration reuses that
 * comment, so finding the mark means that this very stage is being hydrated, however late.
 */
export const RENDERED = 'statefulView';
/** As `RENDERED`, and the view shows an outcome rather than a wait. */
export const ANSWERED = 'statefulView:answered';

export function anchorOf(stage: Stage): Comment {
  return stage.container.element.nativeElement;
}
