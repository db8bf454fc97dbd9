import type { StatefulViewLocale } from './locale';

/** Italian. */
export const it: StatefulViewLocale = {
  loading: 'Caricamento…',
  empty: 'Qui non c’è ancora niente.',
  error: 'Qualcosa è andato storto.',
  retry: 'Riprova',
  offline: 'Nessuna connessione. Controlla la rete.',
  unreachable: 'Non è stato possibile raggiungere il server.',
  temporary: 'Il server ha dei problemi. Riprova tra poco.',
  forbidden: 'Non hai accesso a questo contenuto.',
  unauthorized: 'Non hai effettuato l’accesso.',
  notFound: 'Contenuto non trovato.',
  refreshing: 'Aggiornamento in corso',
  refreshError: 'Aggiornamento non riuscito. I dati potrebbero non essere aggiornati.',
  refreshOffline: 'Nessuna connessione. I dati potrebbero non essere aggiornati.',
  incomplete: 'Non è stato possibile completare il caricamento.',
  retrying: 'Nuovo tentativo…',
  dismiss: 'Chiudi',
  quiet: 'Non disponibile',
  actionError: 'Operazione non riuscita.',
  actionUnconfirmed:
    'Non è arrivata alcuna risposta, quindi non è certo che l’operazione sia andata a buon fine.',
  actionBusy: 'Invio non effettuato: una richiesta precedente era ancora in corso.',
};
