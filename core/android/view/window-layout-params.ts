import { javaClass } from '../os/java-class.ts';

/** A window's attributes. Only the rotation animation and `FLAG_FULLSCREEN` have an effect. */
export class LayoutParams {
  static readonly FLAG_KEEP_SCREEN_ON = 0x80;
  static readonly FLAG_FULLSCREEN = 0x400;
  static readonly ROTATION_ANIMATION_ROTATE = 0;
  static readonly ROTATION_ANIMATION_CROSSFADE = 1;
  static readonly ROTATION_ANIMATION_JUMPCUT = 2;
  static readonly ROTATION_ANIMATION_SEAMLESS = 3;

  flags = 0;
  rotationAnimation: number = LayoutParams.ROTATION_ANIMATION_ROTATE;
}

javaClass(LayoutParams, 'android.view.WindowManager$LayoutParams');
