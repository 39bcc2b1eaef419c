export const SENSOR_FACTS = {};
