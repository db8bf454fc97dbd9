import { Component } from '@angular/core';
import {
  IonApp,
  IonButton,
  IonButtons,
  IonContent,
  IonHeader,
  IonInput,
  IonItem,
  IonLabel,
  IonList,
  IonModal,
  IonNote,
  IonTabBar,
  IonTabButton,
  IonTitle,
  IonToolbar,
  provideIonicAngular,
} from '@ionic/angular';
import { StatefulOverlay, StatefulView } from 'ngx-stateful-view';
import { Screen } from './screen';

export const providers = [provideIonicAngular()];

@Component({
  selector: 'app-root',
  imports: [
    IonApp,
    IonButton,
    IonButtons,
    IonContent,
    IonHeader,
    IonInput,
    IonItem,
    IonLabel,
    IonList,
    IonModal,
    IonNote,
    IonTabBar,
    IonTabButton,
    IonTitle,
    IonToolbar,
    StatefulOverlay,
    StatefulView,
  ],
  template: `
    <ion-app
      ><div class="ion-page">
        <ion-header
          ><ion-toolbar id="bar"
            ><ion-title>Cellar</ion-title
            ><ion-buttons slot="end"
              ><div *statefulView="stock as bottles">{{ bottles }}</div>
              <ion-button (click)="wines.reload()">Refresh</ion-button
              ><ion-button (click)="isOpen.set(true)">Notes</ion-button></ion-buttons
            ></ion-toolbar
          ></ion-header
        >
        <ion-content fullscreen>
          <ion-item
            ><ion-label>Bottles</ion-label
            ><ion-note slot="end"
              ><b *statefulView="stock as bottles">{{ bottles }}</b></ion-note
            ></ion-item
          >
          <p class="ion-padding-horizontal" *statefulView="stock as bottles">
            {{ bottles }} bottles in stock
          </p>
          <form class="ion-padding" (submit)="submit($event)">
            <div [statefulOverlay]="save.busy">
              <ion-input label="Name" labelPlacement="stacked" fill="outline" />
            </div>
            <ion-button type="submit" [statefulOverlay]="save">Save</ion-button
            ><ion-button fill="outline" [statefulOverlay]="order" (click)="order.run()"
              >Order</ion-button
            >
          </form>
          <ion-list id="list" [statefulOverlay]="wines">
            @for (wine of wines.value(); track wine) {
              <ion-item
                ><ion-label>{{ wine }}</ion-label
                ><ion-button
                  slot="end"
                  fill="clear"
                  [statefulOverlay]="remove"
                  [statefulOverlayKey]="wine"
                  (click)="remove.run(wine)"
                  >Delete</ion-button
                ></ion-item
              >
            }
          </ion-list>
        </ion-content>
        <ion-tab-bar id="foot"
          ><ion-tab-button tab="wines"><ion-label>Wines</ion-label></ion-tab-button
          ><ion-tab-button tab="orders"><ion-label>Orders</ion-label></ion-tab-button></ion-tab-bar
        >
      </div>
      <ion-modal [isOpen]="isOpen()"
        ><ng-template
          ><ion-content class="ion-padding"
            ><ion-button fill="clear" (click)="isOpen.set(false)">Close</ion-button>
            <p *statefulView="notes$ as text">{{ text }}</p>
            <form [statefulOverlay]="note" (submit)="submit($event, note)">
              <ion-input label="Note" labelPlacement="stacked" fill="outline" />
              <ion-button type="submit">Keep</ion-button>
            </form></ion-content
          ></ng-template
        ></ion-modal
      >
    </ion-app>
  `,
  styles: '#list { min-height: 14rem }',
})
export class Page extends Screen {}
