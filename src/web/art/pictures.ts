import access from "emoji:gear";
import watch from "emoji:eyes";
import star from "emoji:star";
import trophy from "emoji:trophy";
import robot from "emoji:robot";
import teacher from "emoji:school";
import home from "emoji:house";
import clock from "emoji:alarm-clock";
import dice from "emoji:game-die";
import door from "emoji:door";
import asleep from "emoji:zzz";
import signal from "emoji:satellite-antenna";
import chart from "emoji:bar-chart";
import letters from "emoji:input-latin-uppercase";
import options from "emoji:control-knobs";
import people from "emoji:waving-hand";
import waiting from "emoji:hourglass-not-done";
import pin from "emoji:pushpin";
import sound from "emoji:speaker-high-volume";
import silence from "emoji:muted-speaker";
import link from "emoji:link";
import globe from "emoji:globe-with-meridians";
import words from "emoji:speech-balloon";
import flag from "emoji:chequered-flag";
import gold from "emoji:1st-place-medal";
import silver from "emoji:2nd-place-medal";
import bronze from "emoji:3rd-place-medal";

export const MEDAL_PICTURES = [gold, silver, bronze];

export const PICTURES = {
  access,
  watch,
  star,
  trophy,
  robot,
  teacher,
  home,
  clock,
  dice,
  door,
  asleep,
  signal,
  chart,
  letters,
  options,
  people,
  waiting,
  pin,
  sound,
  silence,
  link,
  globe,
  words,
  flag,
};
