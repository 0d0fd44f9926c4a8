export { default as metrics } from './vietnamese-400.json';
export { default as image } from './vietnamese-400.png?inline';
