import type { Decision, SlotReport } from './messages.js';

export interface RecordedSlot {
  report: SlotReport;
  decision: Decision;
}
