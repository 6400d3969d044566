import { field, textAt } from "./json.ts";
import type { Title } from "./Titles.ts";

/** Spotify itself counts a song as played after this long. */
const PLAYED_MS = 30_000;

/**
 * The song of one entry in `StreamingHistory_music_N.json` or `Streaming_History_Audio_*.json`. Podcasts, skipped
 * songs and private sessions give null. An entry of another kind of file gives nothing.
 */
export function spotify(entry: unknown): Title | null | undefined {
  const playedMs = field(entry, "msPlayed") ?? field(entry, "ms_played");
  const label = textAt(entry, "trackName") || textAt(entry, "master_metadata_track_name");
  if (playedMs === undefined && label === "") return undefined;
  const sublabel = textAt(entry, "artistName") || textAt(entry, "master_metadata_album_artist_name");
  const isPrivate = field(entry, "incognito_mode") === true;
  const wasSkipped = Number(playedMs ?? NaN) < PLAYED_MS;
  const counts = label !== "" && label !== "Unknown Track" && !wasSkipped && !isPrivate;
  return counts ? { type: "song", label, sublabel } : null;
}
