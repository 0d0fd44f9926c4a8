// Importing this puts the whole theme in the main bundle. Each widget that calls one of the optional painters does so.
import { singleton } from '../../core/base/singleton.js';
import { defineFlat } from './define-flat.js';
import { OptionalPainters } from './flat.js';
import { painters } from './optional-painters.js';

singleton(OptionalPainters).provide({ painters });
defineFlat();
