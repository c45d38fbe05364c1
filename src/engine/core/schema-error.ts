/** A mistake in a schema, as opposed to a value that the schema rejects. */
export class SchemaError extends Error {
  override name = "SchemaError";
  /** The JSON Pointer of the mistake, when it lies in a document. */
  declare readonly pointer: string | undefined;
  /** The URI under which that document was supplied; empty for the main one. */
  declare readonly documentUri: string | undefined;

  constructor(message: string, pointer?: string, documentUri?: string) {
    super(message);
    this.pointer = pointer;
    this.documentUri = documentUri;
  }
}
