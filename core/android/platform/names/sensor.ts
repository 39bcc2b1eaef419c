import type { NameTable } from '../names.ts';

export const SENSOR_NAMES: NameTable = {
  // A tick of the hardware. Only the samples that matter are traced, as onSensorChanged.
  'Accelerometer.sample': { 10: null },
  'WindowOrientationListener.onSensorChanged': {
    10: 'SensorEventListenerImpl.onSensorChanged',
    29: 'AccelSensorJudge.onSensorChanged',
  },
};
