/** Nothing more of a file can be read. The message continues "The file …". */
export class BrokenFile extends Error {
  readonly line: number;

  constructor(message: string, line = 1) {
    super(message);
    this.line = line;
  }
}
