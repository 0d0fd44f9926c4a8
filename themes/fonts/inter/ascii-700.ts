export { default as metrics } from './ascii-700.json';
export { default as image } from './ascii-700.png?inline';
