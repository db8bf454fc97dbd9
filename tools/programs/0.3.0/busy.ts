import { Component, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { StatefulOverlay } from 'ngx-stateful-view';
import { find, log, pause, visitor } from '../../runner/kit';
import { providers } from './setup';

/** A page that saves under a flag. */
abstract class Saving {
  static providers = providers;
  readonly saving = signal(false);
  readonly log = log;

  save(): void {
    log('save');
    this.saving.set(true);
  }

  /** Focuses an element, and does something during a save, which then ends. */
  async whileSaving(focused: string, act: () => unknown): Promise<void> {
    find(focused).focus();
    this.saving.set(true);
    await pause();
    await act();
    this.saving.set(false);
  }
}

@Component({
  selector: 'app-root',
  imports: [FormsModule, StatefulOverlay],
  template: `
    <form id="form" style="height: 200px" [statefulOverlay]="saving" (ngSubmit)="save()">
      <input id="name" name="name" [(ngModel)]="name" />
      <input id="red" name="red" type="checkbox" [(ngModel)]="red" />
      <button id="save">Save</button>
    </form>
    <p>{{ name }} {{ red }}</p>
  `,
})
export class BusyForm extends Saving {
  name = '';
  red = false;
  readonly steps = {
    type: () => visitor.click('#name').then(() => visitor.type('Tide')),
    'Enter twice': () => visitor.press('Enter', 'Enter'),
    'edit meanwhile': async () => {
      await visitor.type('x');
      await visitor.click('#red');
      await visitor.click('#save');
    },
    done: () => this.saving.set(false),
    edit: () => visitor.click('#red'),
    'double click': () => visitor.doubleClick('#save'),
    'done, with a field to mend': () => (this.saving.set(false), find('#name').focus()),
  };
}

@Component({
  selector: 'app-root',
  imports: [FormsModule, StatefulOverlay],
  template: `
    <form [statefulOverlay]="saving">
      <input id="search" name="search" type="search" [(ngModel)]="search" />
      <select id="grapes" name="grapes" multiple [(ngModel)]="grapes">
        <option>Syrah</option>
        <option>Gamay</option>
      </select>
    </form>
    <p>Search: {{ search }}. Grapes: {{ grapes }}.</p>
  `,
})
export class KeysThatEdit extends Saving {
  search = 'Tide';
  grapes = ['Syrah'];
  readonly steps = {
    'Ctrl+A': () => this.whileSaving('#grapes', () => visitor.press('Control+a')),
    Escape: () => this.whileSaving('#search', () => visitor.press('Escape')),
    'Ctrl+A at rest': () => (find('#grapes').focus(), visitor.press('Control+a')),
    'Escape at rest': () => (find('#search').focus(), visitor.press('Escape')),
  };
}

@Component({
  selector: 'app-root',
  imports: [StatefulOverlay],
  template: `
    <button id="open" (click)="dialog.showModal()">Edit</button>
    <dialog #dialog (close)="log('closed')">
      <form [statefulOverlay]="saving"><input id="name" value="Tide" /></form>
    </dialog>
  `,
})
export class EscapeInADialog extends Saving {
  readonly steps = {
    open: () => visitor.click('#open'),
    Escape: () => this.whileSaving('#name', () => visitor.press('Escape')),
  };
}

@Component({
  selector: 'app-root',
  imports: [StatefulOverlay],
  template: `
    <div role="menu" tabindex="-1" (keydown.arrowdown)="next.focus(); $event.preventDefault()">
      <button id="archive" role="menuitem" [statefulOverlay]="saving">Archive</button>
      <button id="next" role="menuitem" #next>Print</button>
    </div>
    <button
      id="trigger"
      aria-haspopup="menu"
      [statefulOverlay]="saving"
      (keydown.arrowdown)="log('menu opens')"
    >
      More
    </button>
    <button id="save" [statefulOverlay]="saving">Save</button>
    <div style="height: 3000px"></div>
  `,
})
export class KeysThatMove extends Saving {
  readonly steps = {
    'ArrowDown on an item': () => this.whileSaving('#archive', () => visitor.press('ArrowDown')),
    'ArrowDown on a trigger': () => this.scrollBy('#trigger', 'ArrowDown'),
    PageDown: async () => log('scrolled', await this.scrollBy('#save', 'PageDown')),
  };

  /** Whether a key on a busy button scrolls the page, which is then put back. */
  async scrollBy(button: string, key: string): Promise<boolean> {
    await this.whileSaving(button, () => visitor.press(key));
    await pause(600);
    const scrolled = scrollY > 0;
    scrollTo(0, 0);
    return scrolled;
  }
}

@Component({
  selector: 'app-root',
  imports: [StatefulOverlay],
  template: '<form [statefulOverlay]="saving"><input id="name" /></form>',
})
export class KeysOfTheBrowser extends Saving {
  #last?: KeyboardEvent;
  readonly steps = {
    shortcuts: () =>
      this.whileSaving('#name', async () => {
        for (const key of ['Alt+ArrowLeft', 'Alt+d', 'F3']) {
          await visitor.press(key);
          log(this.#last?.key, this.#last?.defaultPrevented ? 'is prevented' : 'passes');
        }
      }),
  };

  constructor() {
    super();
    // It has to listen before the library does, which keeps these keys from later listeners.
    addEventListener('keydown', (event) => (this.#last = event), { capture: true });
  }
}

@Component({
  selector: 'app-root',
  imports: [StatefulOverlay],
  host: { '(document:keydown.control.k)': 'log("shortcut")' },
  template: `
    <form [statefulOverlay]="saving">
      <input id="name" />
      <div popover="manual"><input type="checkbox" (change)="log('edited')" /></div>
    </form>
  `,
})
export class AroundABusyForm extends Saving {
  readonly steps = {
    shortcut: () => this.whileSaving('#name', () => visitor.press('Control+k')),
    panel: async () => {
      find('[popover]').showPopover();
      await this.whileSaving('[popover] input', () => visitor.click('[popover] input'));
    },
  };
}

@Component({
  selector: 'app-root',
  imports: [FormsModule, StatefulOverlay],
  template: `
    <form (ngSubmit)="save()">
      <input id="name" />
      <button type="button" [statefulOverlay]="saving" (click)="save()">Save</button>
      <button hidden></button>
    </form>
    <form (ngSubmit)="log('submit')">
      <p><button id="check" type="button" [statefulOverlay]="saving">Check</button></p>
      <button id="submit">Submit</button>
    </form>
  `,
})
export class OtherSubmitButtons extends Saving {
  readonly steps = {
    Enter: () => visitor.click('#name').then(() => visitor.press('Enter')),
    'Enter again': () => visitor.press('Enter'),
    'a visible one': () => visitor.click('#submit'),
  };
}

@Component({
  selector: 'app-root',
  imports: [StatefulOverlay],
  template: `
    <button class="framed" [statefulOverlay]="saving" (click)="save()">Save</button>
    <button class="detached" [statefulOverlay]="saving" (click)="save()">Save</button>
    <iframe></iframe>
  `,
})
export class ButtonsOutsideTheDocument extends Saving {
  readonly steps = {
    'in an iframe': () => {
      const { body } = (find('iframe') as HTMLIFrameElement).contentDocument!;
      return this.clickThrice(body.appendChild(find('.framed')));
    },
    detached: () => this.clickThrice(document.createElement('div').appendChild(find('.detached'))),
  };

  async clickThrice(button: HTMLElement): Promise<void> {
    for (let clicks = 0; clicks < 3; clicks++) {
      button.click();
      await pause();
    }
    this.saving.set(false);
  }
}

@Component({
  selector: 'app-root',
  imports: [FormsModule, StatefulOverlay],
  template: `
    <form (ngSubmit)="save()">
      <input id="field" name="matches" />
      <button id="save" [statefulOverlay]="saving">Save</button>
    </form>
  `,
})
export class AFieldNamedMatches extends Saving {
  readonly steps = {
    click: () => visitor.click('#save'),
    'click again': () => visitor.click('#save'),
    Enter: () => visitor.click('#field').then(() => visitor.press('Enter')),
  };
}
