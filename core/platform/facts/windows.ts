export const WINDOW_FACTS = {};
