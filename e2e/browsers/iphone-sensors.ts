/**
 * Runs in the page, and makes its sensors behave as an iPhone's: a prompt that only a tap may open and that
 * stays until `iPhone.allow()`, then negated motion, with the angles coming later.
 */
export function emulateIPhoneSensors(): void {
  let allowed = false;
  let allow: (answer: string) => void;
  const prompt = new Promise((resolve) => {
    allow = resolve;
  });
  const requestPermission = (): Promise<unknown> => {
    const inTap = window.event?.type === 'click' && window.event.isTrusted;
    return allowed || inTap ? prompt : Promise.reject(new DOMException('No gesture', 'NotAllowedError'));
  };
  const send = (type: string, reading: object): boolean =>
    dispatchEvent(Object.assign(new Event(type), reading));
  const iPhone = {
    onItsSide: false,
    allow(): void {
      allowed = true;
      allow('granted');
      let frames = 0;
      setInterval(() => {
        const [x, y, beta, gamma] = iPhone.onItsSide ? [-9.8, 0, 0, -90] : [0, -9.8, 90, 0];
        send('devicemotion', { accelerationIncludingGravity: { x, y, z: 0 } });
        if (++frames > 2) send('deviceorientation', { alpha: 0, beta, gamma });
      }, 30);
    },
  };
  Object.assign(window, {
    iPhone,
    DeviceOrientationEvent: { requestPermission },
    DeviceMotionEvent: { requestPermission },
  });
}
