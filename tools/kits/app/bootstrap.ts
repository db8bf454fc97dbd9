import { Component } from '@angular/core';
import { StatefulOverlay, StatefulView } from 'ngx-stateful-view';
import { Screen } from './screen';

@Component({
  selector: 'app-root',
  imports: [StatefulOverlay, StatefulView],
  template: `
    <nav id="bar" class="navbar sticky-top bg-body-tertiary px-3 gap-2 flex-nowrap">
      <span class="navbar-brand me-0">Cellar</span>
      <div *statefulView="stock as bottles">{{ bottles }}</div>
      <div class="btn-group ms-auto">
        <button class="btn btn-outline-primary" (click)="wines.reload()">Refresh</button
        ><button class="btn btn-outline-primary" (click)="isOpen.set(true)">Notes</button>
      </div>
    </nav>
    <main class="container-fluid py-3">
      <div class="row g-3">
        <div class="col-md">
          <div class="card">
            <div class="card-body">
              <p class="card-text" *statefulView="stock as bottles">
                {{ bottles }} bottles in stock
              </p>
              <form [statefulOverlay]="save" (submit)="submit($event)">
                <input aria-label="Name" class="form-control mb-3" />
                <button class="btn btn-primary me-2">Save</button
                ><button
                  type="button"
                  class="btn btn-secondary"
                  [statefulOverlay]="order"
                  (click)="order.run()"
                >
                  Order
                </button>
              </form>
            </div>
          </div>
        </div>
        <div class="col-md">
          <div id="list" class="card" [statefulOverlay]="wines">
            <ul class="list-group list-group-flush">
              @for (wine of wines.value(); track wine) {
                <li class="list-group-item d-flex justify-content-between">
                  <span>{{ wine }}</span><button
                    class="btn btn-sm btn-outline-danger"
                    [statefulOverlay]="remove"
                    [statefulOverlayKey]="wine"
                    (click)="remove.run(wine)"
                  >
                    Delete
                  </button>
                </li>
              }
            </ul>
            <ul id="foot" class="pagination justify-content-center m-2">
              <li class="page-item"><button class="page-link">Previous</button></li>
              <li class="page-item"><button class="page-link">Next</button></li>
            </ul>
          </div>
        </div>
      </div>
    </main>
    @if (isOpen()) {
      <div class="offcanvas offcanvas-end show">
        <div class="offcanvas-header">
          <button class="btn-close" aria-label="Close" (click)="isOpen.set(false)"></button>
        </div>
        <div class="offcanvas-body">
          <p *statefulView="notes$ as text">{{ text }}</p>
          <form [statefulOverlay]="note" (submit)="submit($event, note)">
            <input aria-label="Note" class="form-control mb-3" />
            <button class="btn btn-primary">Keep</button>
          </form>
        </div>
      </div>
      <div class="offcanvas-backdrop fade show"></div>
    }
  `,
  styles: '#list { min-height: 14rem }',
})
export class Page extends Screen {}
