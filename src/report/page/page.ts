import type { Partition } from '../../combinatorics/partitions';
import type { Figure } from '../chart/chart';
import type { Claim } from '../claims';
import type { Table } from '../text/table';

/** What a page says, with no markup. Every string is shown as text. */
export interface Page {
  title: string;
  /** Stands above the list of sections. */
  opening: Block[];
  /** One with no blocks is left out. */
  sections: Section[];
}

export interface Section {
  heading: string;
  blocks: Block[];
}

export type Block =
  | { kind: 'text' | 'headline' | 'warning' | 'command'; text: string }
  | { kind: 'details'; summary: string; text: string }
  | { kind: 'table'; table: Table }
  | { kind: 'claims'; claims: Claim[] }
  | { kind: 'figure'; figure: Figure }
  | { kind: 'diagrams'; partition: Partition }
  /** Side by side where there is room. */
  | { kind: 'grid'; blocks: Block[] };
