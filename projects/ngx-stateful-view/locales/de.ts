import type { StatefulViewLocale } from './locale';

/** German. */
export const de: StatefulViewLocale = {
  loading: 'Wird geladen…',
  empty: 'Hier gibt es noch nichts.',
  error: 'Etwas ist schiefgelaufen.',
  retry: 'Erneut versuchen',
  offline: 'Keine Verbindung. Bitte prüfen Sie Ihr Netzwerk.',
  unreachable: 'Der Server konnte nicht erreicht werden.',
  temporary: 'Der Server hat gerade Probleme. Bitte versuchen Sie es gleich noch einmal.',
  forbidden: 'Sie haben darauf keinen Zugriff.',
  unauthorized: 'Sie sind nicht angemeldet.',
  notFound: 'Der Inhalt wurde nicht gefunden.',
  refreshing: 'Wird aktualisiert',
  refreshError: 'Aktualisierung fehlgeschlagen. Die Anzeige ist möglicherweise veraltet.',
  refreshOffline: 'Keine Verbindung. Die Anzeige ist möglicherweise veraltet.',
  incomplete: 'Der Inhalt konnte nicht vollständig geladen werden.',
  retrying: 'Neuer Versuch…',
  dismiss: 'Schließen',
  quiet: 'Nicht verfügbar',
  actionError: 'Das hat nicht geklappt.',
  actionUnconfirmed: 'Es kam keine Antwort. Daher ist unklar, ob der Vorgang ausgeführt wurde.',
  actionBusy: 'Nicht gesendet, da eine frühere Anfrage noch lief.',
};
