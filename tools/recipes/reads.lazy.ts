import { Component } from '@angular/core';

@Component({ template: '<h1>Arrived</h1>' })
export class Arrived {}
