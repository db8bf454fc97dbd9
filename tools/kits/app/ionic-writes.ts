import { Component } from '@angular/core';
import {
  IonApp,
  IonButton,
  IonContent,
  IonInput,
  IonItem,
  IonLabel,
  IonList,
  IonModal,
} from '@ionic/angular';
import { StatefulOverlay } from 'ngx-stateful-view';
import { Writes } from './writes';

export { providers } from './ionic';

@Component({
  selector: 'app-root',
  imports: [
    IonApp,
    IonButton,
    IonContent,
    IonInput,
    IonItem,
    IonLabel,
    IonList,
    IonModal,
    StatefulOverlay,
  ],
  template: `
    <ion-app
      ><ion-content>
        @switch (part) {
          @case ('table') {
            <!-- Ionic has no table. Its rows are items. -->
            <ion-list>
              @for (id of ids; track id) {
                <ion-item
                  ><ion-label>Wine {{ id }}</ion-label
                  ><ion-button
                    slot="end"
                    fill="clear"
                    [statefulOverlay]="remove"
                    [statefulOverlayKey]="id"
                    (click)="remove.run(id)"
                    >Delete</ion-button
                  ></ion-item
                >
              }
            </ion-list>
          }
          @case ('dialog') {
            <ion-button (click)="isOpen.set(true)">Edit</ion-button>
            <ion-modal [isOpen]="isOpen()"
              ><ng-template
                ><ion-content class="ion-padding"
                  ><h2>Edit the wine</h2>
                  <form [statefulOverlay]="save" (submit)="submit($event)">
                    <ion-input label="Name" labelPlacement="stacked" fill="outline" /><ion-button
                      type="submit"
                      >Save</ion-button
                    >
                  </form></ion-content
                ></ng-template
              ></ion-modal
            >
          }
        }
      </ion-content></ion-app
    >
  `,
})
export class Page extends Writes {}
