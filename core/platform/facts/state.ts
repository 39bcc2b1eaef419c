export const STATE_FACTS = {};
