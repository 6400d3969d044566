/** A picture that stands beside its word, unless `label` gives it one. */
export function Picture({ src, label = "", kind = "" }: { src: string; label?: string; kind?: string }) {
  return <img class={`picture ${kind}`} src={src} alt={label} draggable={false} />;
}

const SIGNS = {
  left: "M15 5 8 12l7 7",
  right: "m9 5 7 7-7 7",
  plus: "M12 5v14M5 12h14",
  minus: "M5 12h14",
  cross: "m6 6 12 12M18 6 6 18",
  tick: "m5 13 5 5 9-11",
  play: "M8 5v14l11-7ZM11 9v6l3-3Z",
  pause: "M8 5v14M16 5v14",
  stop: "M7 7h10v10H7ZM10 10h4v4h-4Z",
  swap: "M4 8h15M15 4l4 4-4 4M20 16H5M9 12l-4 4 4 4",
  undo: "M9 4 4 9l5 5M4 9h10a5.5 5.5 0 0 1 0 11h-3",
  enlarge: "M4 9V4h5M20 9V4h-5M4 15v5h5M20 15v5h-5",
  more: "M5 12h.1M12 12h.1M19 12h.1",
  sweep: "M7 8l-4 4 4 4M17 8l4 4-4 4M4 12h16",
};

export type SignName = keyof typeof SIGNS;

/** A sign in the colour of the text around it. */
export function Sign({ name }: { name: SignName }) {
  return (
    <svg class={`sign sign-${name}`} viewBox="0 0 24 24" aria-hidden="true">
      <path d={SIGNS[name]} />
    </svg>
  );
}
