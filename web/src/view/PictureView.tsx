import type { VNode } from 'preact';
import { useErrorBoundary, useLayoutEffect, useRef } from 'preact/hooks';
import { Prose } from '../kit/Prose';
import type { Picture, Scene } from '../kit/page';
import { downloadText } from './clipboard';
import { plainLabel } from './plain-label';
import { Scaled } from './Scaled';

interface PictureProps {
  picture: Picture;
  scene: Scene;
}

function Drawn({ picture, scene }: PictureProps): VNode {
  return <>{picture.draw(scene)}</>;
}

/** A picture that fails takes neither the answers nor the input with it. */
export function GuardedPicture({ picture, scene }: PictureProps): VNode {
  const [error, reset] = useErrorBoundary((cause) => console.error(cause));
  useLayoutEffect(() => {
    if (error) {
      reset();
    }
  }, [picture]);
  return error ? (
    <p class="note">This input could not be drawn.</p>
  ) : (
    <Drawn picture={picture} scene={scene} />
  );
}

/** A picture that `leads` stands with the player. */
export function PictureView({ picture, scene, leads = false }: PictureProps & { leads?: boolean }): VNode {
  const figure = useRef<HTMLElement>(null);
  async function save(): Promise<void> {
    const { pictureAsSvg } = await import('./picture-svg');
    const title = plainLabel(picture.title);
    const name =
      title
        .toLowerCase()
        .match(/[a-z0-9]+/g)
        ?.join('-') ?? 'picture';
    const drawn = figure.current?.querySelector('.picture') as HTMLElement;
    downloadText(`${name}.svg`, pictureAsSvg(drawn, title), 'image/svg+xml');
  }
  const drawn = <GuardedPicture picture={picture} scene={scene} />;
  return (
    <figure ref={figure} class={picture.wide ? 'card wide' : 'card'}>
      <div class="card-head">
        <h2>
          <Prose text={picture.title} />
        </h2>
        <div class="toolbar small">
          <button type="button" aria-label="Save as SVG" title="Save as SVG" onClick={save}>
            SVG ↓
          </button>
        </div>
      </div>
      {leads ? <Scaled>{drawn}</Scaled> : <div class="picture">{drawn}</div>}
      {picture.caption && (
        <figcaption class="note">
          <Prose text={picture.caption} />
        </figcaption>
      )}
    </figure>
  );
}
