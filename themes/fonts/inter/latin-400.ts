export { default as metrics } from './latin-400.json';
export { default as image } from './latin-400.png?inline';
