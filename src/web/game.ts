import type { ComponentType } from "preact";
import type { LogEntry, RoundDetail } from "../protocol/history.ts";
import type { Color } from "../protocol/vocabulary.ts";
import type { Access } from "./access/Preferences.ts";
import type { InSession } from "./session/Session.ts";
import type { View } from "./session/view.ts";

// What a game gives the page. Texts are functions, since a catalogue can be read only once it has loaded.

/** A role with a seat in the game. The presenter and the spectators are the shell's. */
export interface PlayingRole {
  name: () => string;
  hint: () => string;
  seats: number;
  /** Shown on the role's button. By default it is the game's picture. */
  Picture?: ComponentType;
  /** Whether a child picks a colour when taking this role. */
  choosesColor?: boolean;
  /** True for a role that helps the others and has no score. It is shown by its picture, not by an avatar. */
  assists?: boolean;
  /** The roles of the bots that join a child who practises alone. */
  practiceBots?: string[];
}

export interface AvatarProps {
  /** "" for a free seat, or for somebody who has left. */
  color: Color | "";
  face?: string;
  mood?: "happy" | "sad";
}

/** What home, joining and the menu need of a game. Every device loads it, so it stays small. */
export interface GameCard {
  /** The room's name, and `state.game`. */
  id: string;
  name: () => string;
  tagline: () => string;
  picture: string;
  /** By the protocol's name for each, in the order in which they are offered. */
  roles: Record<string, PlayingRole>;
  loadScreens: () => Promise<{ screens: GameScreens }>;
  loadReport?: () => Promise<{ report: GameReport }>;
  /** Draws a player, as one element of the class `avatar`. By default it is their face on their colour. */
  Avatar?: ComponentType<AvatarProps>;
  /** What tells a colour's avatar from the others, besides the colour. */
  colorHint?: (color: Color) => string;
  /** The picture above the title of the home screen. */
  Banner?: ComponentType;
  /** The game's own fields among the switch settings of the access panel. */
  AccessSettings?: ComponentType;
  /** The options that our page turns on. The host's page sends them between rounds, whenever they change. */
  pageOptions?: (view: View) => Record<string, unknown>;
  /** Whether the game plays with the class's own words, so that the host is offered their editor. */
  usesWords?: boolean;
  /** The path of the game's page for one child with no session, below the page's base. */
  soloPath?: string;
  wording?: () => Partial<Record<RewordedText, string>>;
}

/** The shell's texts that a game can put in its own words. */
export type RewordedText =
  | "join.colorTitle"
  | "join.watchHint"
  | "lobby.needsPlayer"
  | "lobby.howToPlay"
  | "round.title"
  | `access.scanHints.${Access["scanning"]}`;

/** A game's screens. Only `Playfield` is needed; the shell has a default for all else. */
export interface GameScreens<In extends InSession = InSession> {
  /** The middle of a round's screen, for players and the projector alike. */
  Playfield: ComponentType<In>;
  /**
   * Adds plain copies of what the screens show to the shell's view, and they are rendered only when it changes.
   * Without it they are rendered at every patch, and read `session.state`.
   */
  viewOf?: (state: In["session"]["state"], shared: View) => In["view"];
  /** A card beside the clock, which says what to do now. */
  Prompt?: ComponentType<In>;
  /** The presenter's buttons in a round, besides Pause and People. */
  HostControls?: ComponentType<In>;
  /** The host's settings in the lobby. By default it is the round's length. */
  Options?: ComponentType<In>;
  /** What a round still needs besides a player, if anything. With it, practice opens in the lobby. */
  whyNotStart?: (view: In["view"]) => string | undefined;
  /** Whole screens for a playing role, in place of the shell's. `Words` goes under the shell's end screen. */
  roles?: Record<string, Partial<Record<"Lobby" | "Round" | "End" | "Words", ComponentType<In>>>>;
  /** The whole screen of a round for the presenter and the spectators. */
  Projector?: ComponentType<In>;
  /** For how long the round's screen stays after the round has ended, so that everybody sees what ended it. */
  lingerMs?: (view: In["view"]) => number;
  /** The end screen's results. By default they are the podium and the team's total. */
  Results?: ComponentType<In>;
  /** Rendered beside every screen, to speak and sound what happens. */
  Commentary?: ComponentType<In>;
}

/** A game's part of a round's report and of the admin's page. Without one, a report lists the scores. */
export interface GameReport<Round = RoundDetail, Entry = LogEntry> {
  Cards: ComponentType<{ round: Round; log: Entry[] }>;
  /** The round's options, as labels and values. */
  setup?: (round: Round) => [string, string][];
  /** How the cards' figures are worked out. */
  method?: () => string;
  /** The level's name in the admin's list, where a round has only the fields of its summary. */
  level?: (round: Round) => string;
  /** The game's figures on the admin's page. They load again when `deletions` changes. */
  AllRounds?: ComponentType<{ deletions: number }>;
}

/** The shell hands a game's screens only that game's sessions, so it need not know their types. */
export function defineScreens<In extends InSession = InSession>(screens: GameScreens<In>): GameScreens {
  return screens as unknown as GameScreens;
}

/** The shell hands a game's report only that game's rounds. */
export function defineReport<Round, Entry>(report: GameReport<Round, Entry>): GameReport {
  return report as unknown as GameReport;
}
