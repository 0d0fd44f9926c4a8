import { getNodeValue } from 'jsonc-parser';
import { parseJson } from '../../base/json.js';

export function read(text: string): unknown {
  return getNodeValue(parseJson(text));
}
