export const ACTIVITY_FACTS = {};
