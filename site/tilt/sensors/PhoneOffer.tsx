import type { Language } from '@core/common/text.ts';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { isHandheld } from './page-turns.ts';
import type { PhoneOffer as Offer } from './phone-offer.ts';
import { strings } from './strings.ts';

/** The way to a page where tilting works: a QR code and its address, or else how to get one. */
export function PhoneOffer({ lang }: { readonly lang: Language }): JSX.Element | null {
  const [offer, setOffer] = useState<Offer | null>();
  useEffect(() => {
    import('./phone-offer.ts').then(({ phoneOffer }) => phoneOffer()).then(setOffer, () => setOffer(null));
  }, []);

  if (offer === undefined) return null;
  if (offer === null) {
    return (
      <p>
        {strings.howToReach[lang]} <code>npm run phone</code>
      </p>
    );
  }
  const link = <a href={offer.address}>{offer.address.split('#')[0]}</a>;
  if (isHandheld()) return <p>{link}</p>;
  return (
    <div class="tilt-offer">
      <img src={offer.image} alt={strings.code[lang]} width={148} height={148} />
      <p>
        {strings.scan[lang]} {link}
      </p>
    </div>
  );
}
