// `ng add` wrote the same as for 0.3.0.
export { providers } from '../0.3.0/setup';
