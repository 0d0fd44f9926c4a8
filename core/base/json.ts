import { type Node as JsonNode, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import { lineAt, MAX_NESTING } from './text-file.js';

/** Parses JSON, with comments and trailing commas, into nodes that know their place. Throws with the line and cause. */
export function parseJson(text: string): JsonNode {
  const fail = (offset: number, cause: string): never => {
    throw new Error(`line ${lineAt(text, offset)}: ${cause}`);
  };
  // The parser recurses, and would overflow the stack.
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(/"(?:[^"\\\n]|\\.)*"|\/\/.*|\/\*[^]*?\*\/|[[\]{}]/g)) {
    depth += Number('[{'.includes(token)) - Number(']}'.includes(token));
    if (depth > MAX_NESTING) fail(index, `it nests more than ${MAX_NESTING} deep`);
  }
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true });
  if (errors.length === 0) return root!;
  const cause = printParseErrorCode(errors[0].error)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase();
  return fail(errors[0].offset, `it is not JSON (${cause})`);
}
