export { default as metrics } from './latin-additional-700.json';
export { default as image } from './latin-additional-700.png?inline';
