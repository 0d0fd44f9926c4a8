import { LiveStyles } from '../base/sheets.js';

/** The rules of `setLocaleFonts`. Every widget adopts them, so a change of `lang` picks another font through CSS alone. */
export class LocaleFontStyles extends LiveStyles {}
