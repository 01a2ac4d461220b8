declare module 'posix-getopt' {
  export class BasicParser {
    constructor(optstring: string, argv: string[], optind?: number);
    getopt(): { option: string; optarg?: string; error?: boolean } | undefined;
    optind(): number;
  }
}

declare module 'node-getopt' {
  class Getopt {
    constructor(options: string[][]);
    error(callback: (error: Error) => void): this;
    parse(argv: string[]): { argv: string[]; options: Record<string, unknown> };
  }
  export = Getopt;
}

// Its own declarations are hidden by its `exports`.
declare module 'getopts' {
  function getopts(argv: string[], options: object): Record<string, unknown> & { _: string[] };
  export = getopts;
}
