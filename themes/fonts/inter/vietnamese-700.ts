export { default as metrics } from './vietnamese-700.json';
export { default as image } from './vietnamese-700.png?inline';
