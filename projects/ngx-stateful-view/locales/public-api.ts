export type { StatefulViewLocale } from './locale';

export { de } from './de';
export { es } from './es';
export { fr } from './fr';
export { it } from './it';
export { ja } from './ja';
export { nl } from './nl';
export { pt } from './pt';
export { zh } from './zh';
