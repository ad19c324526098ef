/** A help page before it is laid out. Its texts are plain: they are wrapped, coloured and escaped afterwards. */
export interface HelpPage {
  /** The names of the program and of the commands down to this one. */
  readonly path: readonly string[];
  readonly sections: readonly HelpSection[];
}

/** One part of a page. One with neither lines nor rows is left out. */
export interface HelpSection {
  /**
   * `banner`, `title`, `description`, `usage`, `commands`, `arguments`, `options`, `inherited`, `rules`, `examples`,
   * `notes`, `footer`, or `group:` and a name. The lines of `banner`, `usage` and `examples` are not wrapped.
   */
  readonly id: string;
  /** The heading, without its colon. What has one is indented. */
  readonly title?: string | undefined;
  readonly lines?: readonly string[] | undefined;
  readonly rows?: readonly HelpRow[] | undefined;
}

/** One thing that can be typed, and what it does. */
export interface HelpRow {
  readonly name: string;
  /** A later line that starts with two spaces, as a choice's does, comes after the notes. */
  readonly text: string;
  /** Facts such as `default: 1`. Each is shown in brackets. */
  readonly notes: readonly string[];
}
