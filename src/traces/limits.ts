/** Past these a trace is refused. docs/traces.md states them. */
export const MAX_LINE_CHARACTERS = 1024 * 1024;
export const MAX_VECTOR_LINE_CHARACTERS = 64 * 1024 * 1024;
export const MAX_JSON_RECORD_CHARACTERS = 16 * 1024 * 1024;
export const MAX_COLUMNS = 10_000;
export const MAX_USERS = 50_000;
export const MAX_FILES = 10_000;
export const MAX_VALUES = 200_000_000;
export const MAX_SPAN_DAYS = 31;
export const MAX_SPAN_MICROS = MAX_SPAN_DAYS * 86_400e6;
export const MAX_PATTERN_SECONDS = 2;
