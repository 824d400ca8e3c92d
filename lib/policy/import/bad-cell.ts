/** A value that can't be imported. Whoever catches it knows the line. */
export class BadCell extends Error {
  readonly code: string;

  constructor(message: string, code = "invalid_value") {
    super(message);
    this.code = code;
  }
}
