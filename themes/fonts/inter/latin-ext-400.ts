export { default as metrics } from './latin-ext-400.json';
export { default as image } from './latin-ext-400.png?inline';
