export { default as metrics } from './ascii-400.json';
export { default as image } from './ascii-400.png?inline';
