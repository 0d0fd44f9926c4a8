export { default as metrics } from './latin-ext-700.json';
export { default as image } from './latin-ext-700.png?inline';
