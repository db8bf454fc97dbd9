import type { StatefulViewText } from 'ngx-stateful-view';

/** These default to other texts, which say more than one fixed text could. */
type Derived = 'outage' | 'announcements';

/** All the texts of one language, for `withText()`. */
export type StatefulViewLocale = Readonly<Record<Exclude<keyof StatefulViewText, Derived>, string>>;
