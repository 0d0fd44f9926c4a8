export { default as metrics } from './cyrillic-ext-700.json';
export { default as image } from './cyrillic-ext-700.png?inline';
