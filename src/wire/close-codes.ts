// WebSocket close codes, from RFC 6455 section 7.4.1.
export const GOING_AWAY = 1001;
export const FRAME_TOO_LARGE = 1009;
export const INTERNAL_ERROR = 1011;
