export { default as metrics } from './latin-700.json';
export { default as image } from './latin-700.png?inline';
