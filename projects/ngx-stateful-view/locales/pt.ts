import type { StatefulViewLocale } from './locale';

/** Portuguese, as in Brazil. */
export const pt: StatefulViewLocale = {
  loading: 'Carregando…',
  empty: 'Ainda não há nada aqui.',
  error: 'Algo deu errado.',
  retry: 'Tentar novamente',
  offline: 'Sem conexão. Verifique sua rede.',
  unreachable: 'Não foi possível conectar ao servidor.',
  temporary: 'O servidor está com problemas. Tente novamente em instantes.',
  forbidden: 'Você não tem acesso a este conteúdo.',
  unauthorized: 'Você não fez login.',
  notFound: 'Este conteúdo não foi encontrado.',
  refreshing: 'Atualizando',
  refreshError: 'Não foi possível atualizar. As informações podem estar desatualizadas.',
  refreshOffline: 'Sem conexão. As informações podem estar desatualizadas.',
  incomplete: 'Não foi possível concluir o carregamento.',
  retrying: 'Tentando novamente…',
  dismiss: 'Fechar',
  quiet: 'Indisponível',
  actionError: 'Não foi possível concluir a ação.',
  actionUnconfirmed: 'Não houve resposta, então não é possível saber se a ação foi concluída.',
  actionBusy: 'Nada foi enviado, pois uma solicitação anterior ainda estava em andamento.',
};
