import { HttpClient, HttpErrorResponse } from '@angular/common/http';
import {
  ChangeDetectionStrategy,
  Component,
  OnDestroy,
  TemplateRef,
  effect,
  inject,
  signal,
  viewChild,
} from '@angular/core';
import { ViewStateMachine, ViewStateOutlet, createFlow } from 'ngx-stateful-view';
import { Subscription } from 'rxjs';
import type { Lyrics } from '../../api/contract';

@Component({
  selector: 'app-now-playing',
  imports: [ViewStateOutlet],
  providers: [ViewStateMachine],
  templateUrl: './now-playing.html',
  styleUrl: './now-playing.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class NowPlaying implements OnDestroy {
  private readonly http = inject(HttpClient);
  private request?: Subscription;

  protected readonly titles = ['Spinner Blues', 'Keep the Rows', 'Cellar Waltz'];
  protected readonly song = signal<string | undefined>(undefined);
  protected readonly machine = inject(ViewStateMachine);
  protected readonly flow = createFlow(this.machine, 'idle', {
    idle: { play: 'loading' },
    loading: {
      play: 'loading',
      stop: 'idle',
      found: 'content',
      wordless: 'instrumental',
      fail: 'error',
      disconnect: 'offline',
    },
    content: { play: 'loading', stop: 'idle' },
    instrumental: { play: 'loading', stop: 'idle' },
    error: { play: 'loading', stop: 'idle' },
    offline: { play: 'loading', stop: 'idle' },
  });

  private readonly idle = viewChild.required<TemplateRef<unknown>>('idle');
  private readonly content = viewChild.required<TemplateRef<unknown>>('content');
  private readonly instrumental = viewChild.required<TemplateRef<unknown>>('instrumental');
  private readonly trouble = viewChild.required<TemplateRef<unknown>>('trouble');

  constructor() {
    // The loading view is the application's default.
    effect(() => {
      this.machine.add('idle', this.idle());
      this.machine.add('content', this.content());
      this.machine.add('instrumental', this.instrumental());
      this.machine.add('error', this.trouble());
      this.machine.add('offline', this.trouble());
    });
  }

  protected play(title: string): void {
    this.request?.unsubscribe();
    this.song.set(title);
    this.flow.send('play');
    const id = title.toLowerCase().replaceAll(' ', '-');
    this.request = this.http.get<Lyrics>(`/api/lyrics/${id}`).subscribe({
      next: ({ lines }) => this.flow.send(lines.length ? 'found' : 'wordless', { context: lines }),
      error: ({ status }: HttpErrorResponse) =>
        status === 0
          ? this.flow.send('disconnect', { context: 'You seem to be offline.' })
          : this.flow.send('fail', { context: 'The lyrics could not be loaded.' }),
    });
  }

  protected stop(): void {
    this.request?.unsubscribe();
    this.song.set(undefined);
    this.flow.send('stop');
  }

  ngOnDestroy(): void {
    this.request?.unsubscribe();
  }
}
