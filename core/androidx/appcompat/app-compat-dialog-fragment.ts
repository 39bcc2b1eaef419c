import { DialogFragment } from '../fragment/dialog-fragment.ts';
import { javaClass } from '../platform.ts';

/** It differs from `DialogFragment` only in its theme, which is not modelled. */
export class AppCompatDialogFragment extends DialogFragment {}

javaClass(AppCompatDialogFragment, 'androidx.appcompat.app.AppCompatDialogFragment');
