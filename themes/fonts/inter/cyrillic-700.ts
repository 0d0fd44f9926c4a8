export { default as metrics } from './cyrillic-700.json';
export { default as image } from './cyrillic-700.png?inline';
