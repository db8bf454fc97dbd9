import { Component } from '@angular/core';
import { StatefulOverlay } from 'ngx-stateful-view';
import { Writes } from './writes';

@Component({
  selector: 'app-root',
  imports: [StatefulOverlay],
  template: `
    <main class="container py-3">
      @switch (part) {
        @case ('table') {
          <table class="table">
            <tbody>
              @for (id of ids; track id) {
                <tr>
                  <td>Wine {{ id }}</td>
                  <td>Syrah</td>
                  <td>
                    <button
                      class="btn btn-sm btn-outline-danger"
                      [statefulOverlay]="remove"
                      [statefulOverlayKey]="id"
                      (click)="remove.run(id)"
                    >
                      Delete
                    </button>
                  </td>
                </tr>
              }
            </tbody>
          </table>
        }
        @case ('dialog') {
          <button class="btn btn-primary" (click)="isOpen.set(true)">Edit</button>
          @if (isOpen()) {
            <div class="modal d-block" role="dialog" aria-modal="true">
              <div class="modal-dialog">
                <form class="modal-content" [statefulOverlay]="save" (submit)="submit($event)">
                  <div class="modal-header"><h2 class="modal-title fs-5">Edit the wine</h2></div>
                  <div class="modal-body"><input aria-label="Name" class="form-control" /></div>
                  <div class="modal-footer"><button class="btn btn-primary">Save</button></div>
                </form>
              </div>
            </div>
            <div class="modal-backdrop show"></div>
          }
        }
      }
    </main>
  `,
})
export class Page extends Writes {}
