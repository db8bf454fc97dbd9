/** The flags of `ng add`, as schema.json describes them. */
export interface Options {
  project?: string;
  animations?: 'angular' | 'web' | 'none';
  a11y: boolean;
  views: 'default' | 'custom';
}

/** The flags with the default transitions worked out. */
export type Choices = Required<Omit<Options, 'project'>>;
