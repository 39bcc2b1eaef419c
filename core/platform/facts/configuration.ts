export const CONFIGURATION_FACTS = {};
