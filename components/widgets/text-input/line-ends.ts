/** A text area ends every line with LF. This gives edited text the CRLF line ends of its `original`, if that had them. */
export function withLineEnds(edited: string, original: unknown): string {
  return typeof original === 'string' && original.includes('\r\n')
    ? edited.replace(/\r?\n/g, '\r\n')
    : edited;
}
