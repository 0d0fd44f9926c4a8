export { default as metrics } from './latin-b-700.json';
export { default as image } from './latin-b-700.png?inline';
