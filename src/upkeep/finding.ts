export interface Finding {
  kind:
    | 'missing file'
    | 'altered file'
    | 'orphaned file'
    | 'broken versions'
    | 'miscounted'
    | 'broken claim'
    | 'changed month'
    | 'broken match'
    | 'missing text'
    | 'stray comment'
    | 'sequence gap'
    | 'graph differs'
    | 'edited YAML'
    | 'unfinished conversion'
    | 'unfinished restore';
  subject: string;
  detail: string;
  /** What its sender called a file. */
  fileName?: string;
}

/** An orphan loses nothing: expired exports leave them, and so does an upload that was cut off before it was acknowledged. */
export const isDamage = ({ kind }: Finding): boolean => kind !== 'orphaned file';

export const describeFinding = ({ kind, subject, detail, fileName }: Finding): string =>
  `${kind}: ${subject} (${detail})${fileName ? ` ${JSON.stringify(fileName)}` : ''}`;
