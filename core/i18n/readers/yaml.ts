import { FAILSAFE_SCHEMA, loadAll, mergeTag, nullCoreTag, YAMLException } from 'js-yaml';
import { MAX_NESTING } from '../../base/text-file.js';

/** Everything is text as it was written: the locale `no`, the answer `yes`, the version `1.10`. */
const schema = FAILSAFE_SCHEMA.withTags(nullCoreTag, mergeTag);

export function read(text: string): unknown {
  let documents: unknown[];
  try {
    documents = loadAll(text, { schema, maxDepth: MAX_NESTING + 2 }).filter((each) => each !== null);
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    const cause = /depth/i.test(error.reason)
      ? `it nests more than ${MAX_NESTING} deep`
      : `it is not YAML (${error.reason})`;
    throw new Error(`line ${(error.mark?.line ?? 0) + 1}: ${cause}`, { cause: error });
  }
  if (documents.length > 1) throw new Error('it holds several YAML documents. Take out the --- between them');
  return documents[0] ?? {};
}
