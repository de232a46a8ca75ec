import type { VNode } from 'preact';
import { useErrorBoundary, useLayoutEffect } from 'preact/hooks';
import { Prose } from '../kit/Prose';
import type { Picture, Scene } from '../kit/page';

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

export function PictureView({ picture, scene }: PictureProps): VNode {
  return (
    <figure class={picture.wide ? 'card wide' : 'card'}>
      <h2>
        <Prose text={picture.title} />
      </h2>
      <GuardedPicture picture={picture} scene={scene} />
      {picture.caption && (
        <figcaption class="note">
          <Prose text={picture.caption} />
        </figcaption>
      )}
    </figure>
  );
}
