import type { ErrorCode } from "../protocol/errors.ts";
import type { Color, FoodCategory, FoodId, Mode, Role, Verb } from "../protocol/vocabulary.ts";
import type { Trouble } from "./session/trouble.ts";

// Every word that the page shows or speaks. To translate the page, translate this file.

const count = (number: number, one: string, many: string) => `${number} ${number === 1 ? one : many}`;
const stars = (number: number) => count(number, "star", "stars");

const foods: Record<FoodId, string> = {
  apple: "apple",
  banana: "banana",
  cherry: "cherry",
  grape: "grape",
  peach: "peach",
  pear: "pear",
  pineapple: "pineapple",
  strawberry: "strawberry",
  avocado: "avocado",
  broccoli: "broccoli",
  carrot: "carrot",
  eggplant: "eggplant",
  leek: "leek",
  lettuce: "lettuce",
  mushroom: "mushroom",
  onion: "onion",
  bacon: "bacon",
  burger: "burger",
  "corn-dog": "corn dog",
  donut: "donut",
  fries: "fries",
  hotdog: "hot dog",
  pizza: "pizza",
  sandwich: "sandwich",
};

const verbs: Record<Verb, string> = { freeze: "freeze", grow: "grow", burn: "burn" };

export const words = {
  /** A BCP 47 tag. It also chooses the voices on offer. */
  language: "en",
  title: "Hungry Hippos",
  shortTitle: "Hippos",
  needsScript: "This game needs JavaScript. Please turn it on in the browser's settings.",

  foods,
  verbs,
  /** A pick, as it is spoken: "freeze apple". */
  pick: (food: FoodId, verb: Verb | "" | null) => (verb ? `${verbs[verb]} ${foods[food]}` : foods[food]),
  categories: {
    fruits: "Fruits",
    vegetables: "Vegetables",
    "fast-foods": "Fast foods",
  } satisfies Record<FoodCategory, string>,
  roles: {
    Presenter: "Teacher",
    "AAC User": "Food picker",
    "Hippo Player": "Hippo",
    Spectator: "Watcher",
    pending: "Choosing",
  } satisfies Record<Role, string>,
  colors: {
    brown: { name: "Brown", wears: "sun hat" },
    red: { name: "Red", wears: "cap" },
    purple: { name: "Purple", wears: "wizard hat" },
    green: { name: "Green", wears: "sprout" },
    blue: { name: "Blue", wears: "glasses" },
    orange: { name: "Orange", wears: "headphones" },
    yellow: { name: "Yellow", wears: "flower" },
    pink: { name: "Pink", wears: "bow" },
  } satisfies Record<Color, { name: string; wears: string }>,
  /** Offered to a child who joins. */
  names: (
    "Bubbles Splash Puddle Pebble Waffles Noodle Biscuit Sunny Ziggy Doodle Giggles Wiggles Sprinkles Button " +
    "Mango Coco Pip Bingo Jelly Muffin Pickle Rocket Twinkle Ripple Clover Maple Tango Bongo Domino Comet " +
    "Breezy Paddle Dazzle Poppy Skipper Marble Nugget Pretzel Sparky Willow"
  ).split(" "),

  back: "Back",
  close: "Done",
  bot: "robot",
  away: "away",
  stars,

  bar: {
    label: "Menu",
    access: "Access",
    leave: "Leave",
    code: "Code",
    leaveTitle: "Leave the game?",
    leaveAsHost: "If you leave before the first round, the game closes for everyone.",
    stay: "Stay",
  },

  home: {
    tagline: "One child picks the food. The hippos catch it!",
    joinTitle: "Join a game",
    codeLabel: "Game code",
    join: "Join",
    badCode: (length: number) => `A code has ${length} letters and numbers. Look at the big screen.`,
    letters: "Letter board",
    erase: "Erase",
    host: "Start a session",
    hostHint: "For the teacher",
    practise: "Practise alone",
    practiseHint: "Play with robots",
    resume: (name: string, code: string) => `Back to game ${code} as ${name}`,
    credit: "Food pictures: Fluent Emoji, © Microsoft, MIT licence.",
    licences: "Credits",
  },

  join: {
    roleTitle: "What do you want to be?",
    colorTitle: "Pick your hippo",
    hints: {
      Presenter: "Run the game",
      "AAC User": "Say what to catch",
      "Hippo Player": "Catch the food",
      Spectator: "See the pond",
    },
    asTeacher: "I am the teacher",
    full: "Full",
    taken: "Taken",
    someFull: "A full place opens again when somebody leaves. You can watch until then.",
    name: "Your name",
    otherName: "Another name",
    looking: "Finding your game…",
  },

  lobby: {
    title: "Come and play!",
    codeIs: "Game code",
    scan: "Scan, or open",
    qr: (link: string) => `QR code for ${link}`,
    otherAddress: "Try another address",
    noAddress:
      "Other devices cannot reach this computer. Connect it to the classroom's network; the link appears here once they can.",
    people: "Who is here",
    others: "Watching or choosing",
    freeSeat: "Free",
    addBot: "Add robot",
    addBotAs: (role: string) => `Add robot: ${role}`,
    remove: (name: string) => `Remove ${name}`,
    start: "Start",
    needsHippo: "A round needs a hippo. Wait for one, or add a robot.",
    hello: (name: string) => `Hello, ${name}!`,
    waiting: "The game starts soon.",
    change: "Change",
    steerHint: "Steer with the arrows, your finger or your switch.",
  },

  options: {
    title: "Options",
    mode: "Level",
    modes: { Easy: "Easy", Medium: "Medium", Hard: "Hard" } satisfies Record<Mode, string>,
    modeHints: {
      Easy: "Slow food. No verbs, and a wrong catch costs nothing.",
      Medium: "Quicker food, with verbs. A wrong catch costs a star.",
      Hard: "Fast food, with verbs. A wrong catch costs a star.",
    } satisfies Record<Mode, string>,
    length: "Time",
    pace: "Pace",
    paceValue: (pace: number) => `${Math.round(pace * 100)}%`,
    foods: "Foods",
    foodCount: (chosen: number, all: number) => `${chosen} of ${all} foods`,
    allFoods: "All foods",
    just: (fewest: number) => `Just ${fewest}`,
    fewestFoods: (fewest: number) => `Keep at least ${fewest} foods.`,
  },

  stepper: {
    less: (what: string) => `${what}: less`,
    more: (what: string) => `${what}: more`,
    previous: (what: string) => `${what}: previous`,
    next: (what: string) => `${what}: next`,
  },

  round: {
    title: "The pond",
    pond: "The pond, with the hippos and the flying food",
    catch: "Catch",
    noTarget: "Get ready",
    wanted: (pick: string) => `Catch: ${pick}`,
    playing: "The round is on.",
    timeLeft: "Time left",
    clock: (seconds: number) => `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`,
    scores: "Stars",
    controls: "Run the round",
    pause: "Pause",
    paused: "Paused",
    resume: "Carry on",
    stop: "Stop the round",
    waiting: "Waiting for everyone to come back",
    pickFood: "Pick a food",
    people: "People",
    points: (points: number) => (points < 0 ? `−${-points}` : `+${points}`),
    caught: (name: string, food: FoodId) => `${name} caught the ${foods[food]}.`,
    caughtWrong: (name: string, food: FoodId) => `${name} ate the ${foods[food]}. Not that one!`,
    effects: {
      freeze: (name: string) => `${name} is frozen!`,
      grow: (name: string) => `${name} grew!`,
      burn: (name: string) => `${name} is too hot!`,
    } satisfies Record<Verb, (name: string) => string>,
  },

  hippo: {
    title: "Steer your hippo",
    steering: "Steering",
    left: "Left",
    right: "Right",
    go: "Go",
    stop: "Stop",
    /** For a screen reader. A step is one press of Left or Right; below zero is to the left. */
    coming: (food: FoodId, steps: number) =>
      steps === 0
        ? `${foods[food]}, straight ahead`
        : `${foods[food]}, ${Math.abs(steps)} ${steps < 0 ? "left" : "right"}`,
  },

  board: {
    title: "Pick a food",
    verbs: "Verbs",
    kinds: "Kinds of food",
    nothingYet: "Pick a food",
    caughtSoFar: (catches: number) => `${catches} caught`,
  },

  end: {
    title: "Well done, everyone!",
    leaderboard: "Leaderboard",
    place: (place: number) => `Place ${place}`,
    team: "Our team",
    picked: (picks: number) => count(picks, "pick", "picks"),
    caught: (catches: number) => count(catches, "catch", "catches"),
    spoken: (total: number) => `Well done! Your team got ${stars(total)}.`,
    again: "Play again",
    report: "Report",
    reportFailed: "The report did not load. Check the network and try again.",
  },

  access: {
    title: "Access",
    saved: "Saved on this device.",
    on: "On",
    off: "Off",
    seconds: (ms: number) => `${ms / 1000} s`,
    switches: "Switches",
    scanning: "Scanning",
    scanModes: { off: "Off", one: "One switch", two: "Two switches" },
    scanHints: {
      off: "A switch can be Space, Enter or a gamepad button.",
      one: "Space or Enter chooses. As a hippo, hold it to reach the menu.",
      two: "Space moves on, and Enter chooses. As a hippo, hold one to reach the menu.",
    },
    scanStep: "Scan step",
    cues: "Spoken cues",
    sweep: "Hippo sweep",
    sweepValue: (speed: number) => `${speed} px/s`,
    pointing: "Pointing",
    dwell: "Dwell to choose",
    dwellTime: "Dwell time",
    repeat: "Ignore repeats",
    size: "Button size",
    sizes: { normal: "Normal", large: "Large", huge: "Huge" },
    seeing: "Seeing",
    contrast: "High contrast",
    calm: "Low-sensory",
    hearing: "Hearing",
    mute: "Mute",
    voice: "Voice",
    standardVoice: "Standard",
    voiceSample: "Hello! Let's play.",
    switchHint: "Using a switch? Press it to start scanning.",
    scanningStarted: "Switch scanning is on. Change it under Access.",
  },

  link: {
    down: "Lost the connection. Getting you back in…",
    up: "You are back in the game.",
    slow: "The game is not answering yet. Check the Wi-Fi; this page keeps trying.",
  },

  trouble: {
    home: "Go to the start",
    retype: "Type the code",
    retry: "Try again",
    playHere: "Play here",
    reasons: {
      "wrong-code": { title: "We cannot find that game", help: "Check the code on the big screen." },
      gone: { title: "This game has ended", help: "Ask your teacher for a new code." },
      "host-left": { title: "The teacher closed this game", help: "Ask your teacher for a new code." },
      empty: { title: "This game has ended", help: "Everyone had left." },
      unused: { title: "This game has ended", help: "Nobody came to play." },
      idle: { title: "This game has ended", help: "Nobody played for a long time." },
      removed: { title: "You are out of this game", help: "The teacher took you out. Ask to join again." },
      replaced: { title: "You are playing in another tab", help: "You can go on there, or here." },
      "session-full": { title: "This game is full", help: "Try again when somebody has left." },
      "server-full": { title: "There are too many games right now", help: "Try again in a minute." },
      refused: { title: "The game did not let this page in", help: "Try again, or tell your teacher." },
    } satisfies Record<Trouble, { title: string; help: string }>,
  },

  errors: {
    SESSION_NOT_FOUND: "This game has ended.",
    INVALID_MESSAGE: "The game did not understand that.",
    FORBIDDEN: "That cannot be done right now.",
    ROLE_FULL: "That place is full. Pick another one.",
    SESSION_FULL: "This game is full.",
    NAME_TAKEN: "Somebody here has that name. Pick another one.",
    CATCH_REJECTED: "That catch did not count.",
    RATE_LIMITED: "Too much at once. Wait a moment.",
    SERVER_FULL: "There are too many games right now.",
    SERVER_UNAVAILABLE: "The game is not answering. Try again.",
    SERVER_ERROR: "Something went wrong. Try again.",
  } satisfies Record<ErrorCode, string>,
};
