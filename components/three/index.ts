export { StageMesh, type StageMeshOptions } from './stage-mesh.js';
