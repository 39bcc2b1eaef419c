import { renderSVG } from 'uqr';
import { phoneAddress } from './phone-address.ts';

/** A longer address makes a code too fine to scan from a screen. */
const LONGEST_ADDRESS = 900;

export interface PhoneOffer {
  readonly address: string;
  /** The QR code, as a data URL. */
  readonly image: string;
}

/** The open page as a QR code, or `null` if a phone could not reach it. */
export async function phoneOffer(): Promise<PhoneOffer | null> {
  const url = await phoneAddress(new URL(location.href));
  if (!url) return null;
  const address = url.href.length > LONGEST_ADDRESS ? url.origin + url.pathname : url.href;
  return { address, image: `data:image/svg+xml,${encodeURIComponent(renderSVG(address, { border: 3 }))}` };
}
