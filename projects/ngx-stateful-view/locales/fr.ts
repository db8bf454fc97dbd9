import type { StatefulViewLocale } from './locale';

/** French. */
export const fr: StatefulViewLocale = {
  loading: 'Chargement…',
  empty: 'Rien à afficher pour le moment.',
  error: 'Une erreur s’est produite.',
  retry: 'Réessayer',
  offline: 'Pas de connexion. Vérifiez votre réseau.',
  unreachable: 'Impossible de joindre le serveur.',
  temporary: 'Le serveur rencontre des difficultés. Réessayez dans un instant.',
  forbidden: 'Vous n’avez pas accès à ce contenu.',
  unauthorized: 'Vous devez vous connecter.',
  notFound: 'Ce contenu est introuvable.',
  refreshing: 'Actualisation en cours',
  refreshError: 'L’actualisation a échoué. Ces données ne sont peut-être plus à jour.',
  refreshOffline: 'Pas de connexion. Ces données ne sont peut-être plus à jour.',
  incomplete: 'Le chargement n’a pas pu se terminer.',
  retrying: 'Nouvelle tentative…',
  dismiss: 'Fermer',
  quiet: 'Indisponible',
  actionError: 'L’opération a échoué.',
  actionUnconfirmed: 'Aucune réponse reçue. Il est impossible de savoir si l’opération a abouti.',
  actionBusy: 'Rien n’a été envoyé, car une demande précédente était encore en cours.',
};
