import type { StatefulViewLocale } from './locale';

/** Dutch. */
export const nl: StatefulViewLocale = {
  loading: 'Laden…',
  empty: 'Hier staat nog niets.',
  error: 'Er is iets misgegaan.',
  retry: 'Opnieuw proberen',
  offline: 'Geen verbinding. Controleer je netwerk.',
  unreachable: 'De server kon niet worden bereikt.',
  temporary: 'De server heeft problemen. Probeer het zo meteen opnieuw.',
  forbidden: 'Je hebt hier geen toegang toe.',
  unauthorized: 'Je bent niet ingelogd.',
  notFound: 'Deze inhoud is niet gevonden.',
  refreshing: 'Bezig met vernieuwen',
  refreshError: 'Bijwerken is mislukt. Deze gegevens zijn mogelijk verouderd.',
  refreshOffline: 'Geen verbinding. Deze gegevens zijn mogelijk verouderd.',
  incomplete: 'Het laden kon niet worden voltooid.',
  retrying: 'Nieuwe poging…',
  dismiss: 'Sluiten',
  quiet: 'Niet beschikbaar',
  actionError: 'Dat is niet gelukt.',
  actionUnconfirmed: 'Er kwam geen antwoord, dus het is niet zeker of dit is gelukt.',
  actionBusy: 'Niet verzonden, omdat een eerder verzoek nog werd verwerkt.',
};
