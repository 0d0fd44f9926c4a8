export { default as metrics } from './latin-additional-400.json';
export { default as image } from './latin-additional-400.png?inline';
