export { AsyncSeq } from './async-seq';
