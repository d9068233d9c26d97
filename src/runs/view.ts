/** What to report of a run. A method refuses the fields that it does not take. */
export interface View {
  alpha?: number[];
  flavours?: number;
  covariance?: boolean;
  temperature?: number[];
  /** The last two choose what tables and plots show, and leave the result whole. */
  quantities?: readonly string[];
  against?: 'alpha' | 'temperature';
}
