import { Rule, Tree } from '@angular-devkit/schematics';
import type { Application } from './application.cjs';
import { dependsOn } from './dependencies.cjs';

const ACCENT = '--stateful-view-accent';

/** The primary colour of each kit. Where an application has several, the first that is set wins. */
const PRIMARY: Record<string, string[]> = {
  '@ionic/angular': ['--ion-color-primary'],
  primeng: ['--p-primary-color'],
  // A Material 2 theme may have no system colours, but it gives its spinner the primary one.
  '@angular/material': ['--mat-sys-primary', '--mat-progress-spinner-active-indicator-color'],
  bootstrap: ['--bs-primary'],
};

/** Gives the built-in views the colour of the application's kit, in its last global stylesheet. */
export function addAccent({ styles }: Application): Rule {
  return (tree: Tree) => {
    const own = styles.filter((path) => tree.exists(path));
    const colours = Object.entries(PRIMARY).flatMap(([kit, names]) =>
      dependsOn(tree, kit) ? names : [],
    );
    const path = own.at(-1);
    if (!path || !colours.length || own.some((one) => tree.readText(one).includes(ACCENT))) return;

    const value = colours.reduceRight((rest, name) => `var(${name}${rest && `, ${rest}`})`, '');
    const text = tree.readText(path);
    const indent = /^[ \t]+(?=[\w-]+ *:)/m.exec(text)?.[0] ?? '  ';
    // On the body, it also follows a theme that a class switches there.
    const rule = path.endsWith('.sass')
      ? `body\n${indent}${ACCENT}: ${value}\n`
      : `body {\n${indent}${ACCENT}: ${value};\n}\n`;
    tree.overwrite(path, text.trim() ? `${text.trimEnd()}\n\n${rule}` : rule);
  };
}
