/** Each built-in set's words: their ids, in order, and their pictures. The foods have their released ids. */
export const BUILT_IN_SETS = {
  foods: {
    apple: "🍎",
    banana: "🍌",
    cherry: "🍒",
    grape: "🍇",
    peach: "🍑",
    pear: "🍐",
    pineapple: "🍍",
    strawberry: "🍓",
    avocado: "🥑",
    broccoli: "🥦",
    carrot: "🥕",
    eggplant: "🍆",
    leek: "🌿",
    lettuce: "🥬",
    mushroom: "🍄‍🟫",
    onion: "🧅",
    bacon: "🥓",
    burger: "🍔",
    "corn-dog": "🍢",
    donut: "🍩",
    fries: "🍟",
    hotdog: "🌭",
    pizza: "🍕",
    sandwich: "🥪",
  },
  animals: {
    dog: "🐕",
    cat: "🐈",
    rabbit: "🐇",
    horse: "🐎",
    cow: "🐄",
    sheep: "🐑",
    chicken: "🐔",
    duck: "🦆",
    lion: "🦁",
    elephant: "🐘",
    monkey: "🐒",
    bear: "🐻",
    fish: "🐟",
    frog: "🐸",
    bird: "🐦",
    butterfly: "🦋",
  },
  colors: {
    red: "🔴",
    orange: "🟠",
    yellow: "🟡",
    green: "🟢",
    blue: "🔵",
    purple: "🟣",
    pink: "🩷",
    brown: "🟤",
    black: "⚫",
    white: "⚪",
  },
  core: {
    i: "🙋",
    you: "🫵",
    want: "🤲",
    like: "😍",
    more: "➕",
    go: "🟢",
    stop: "🛑",
    help: "🛟",
    yes: "👍",
    no: "👎",
    eat: "🍽️",
    drink: "🥤",
    play: "🧸",
    look: "👀",
    what: "❓",
    finished: "🏁",
  },
  places: {
    home: "🏠",
    school: "🏫",
    park: "🌳",
    playground: "🛝",
    beach: "🏖️",
    pool: "🏊",
    zoo: "🦒",
    farm: "🚜",
    shop: "🛒",
    library: "📚",
    cinema: "🎬",
    mountains: "🏔️",
  },
  games: {
    football: "⚽",
    basketball: "🏀",
    tag: "🏃",
    "hide-and-seek": "🙈",
    cards: "🃏",
    puzzles: "🧩",
    chess: "♟️",
    "board-games": "🎲",
    "video-games": "🎮",
    blocks: "🧱",
    drawing: "🖍️",
    dancing: "💃",
  },
} as const;

export type BuiltInSet = keyof typeof BUILT_IN_SETS;

/** One language's file in ./locales: the labels by `SET.ID`, such as `foods.apple`. */
export type Labels = Readonly<Record<string, string>>;

interface BuiltInWord {
  id: string;
  label: string;
  picture: string;
}

/** The server takes its labels from allLabels.ts. The page loads one language, with web/words/loadLabels.ts. */
export function builtInWords(set: BuiltInSet, labels: Labels): BuiltInWord[] {
  return Object.entries(BUILT_IN_SETS[set]).map(([id, picture]) => ({
    id,
    label: labels[`${set}.${id}`] ?? id,
    picture,
  }));
}
