import apple from "emoji:red-apple";
import banana from "emoji:banana";
import cherry from "emoji:cherries";
import grape from "emoji:grapes";
import peach from "emoji:peach";
import pear from "emoji:pear";
import pineapple from "emoji:pineapple";
import strawberry from "emoji:strawberry";
import avocado from "emoji:avocado";
import broccoli from "emoji:broccoli";
import carrot from "emoji:carrot";
import eggplant from "emoji:eggplant";
import lettuce from "emoji:leafy-green";
import mushroom from "emoji:brown-mushroom";
import onion from "emoji:onion";
import bacon from "emoji:bacon";
import burger from "emoji:hamburger";
import donut from "emoji:doughnut";
import fries from "emoji:french-fries";
import hotdog from "emoji:hot-dog";
import pizza from "emoji:pizza";
import sandwich from "emoji:sandwich";
import freeze from "emoji:snowflake";
import grow from "emoji:seedling";
import burn from "emoji:fire";
import access from "emoji:gear";
import watch from "emoji:eyes";
import star from "emoji:star";
import trophy from "emoji:trophy";
import robot from "emoji:robot";
import teacher from "emoji:school";
import home from "emoji:house";
import clock from "emoji:alarm-clock";
import point from "emoji:backhand-index-pointing-up";
import dice from "emoji:game-die";
import door from "emoji:door";
import asleep from "emoji:zzz";
import signal from "emoji:satellite-antenna";
import chart from "emoji:bar-chart";
import letters from "emoji:input-latin-uppercase";
import options from "emoji:control-knobs";
import people from "emoji:waving-hand";
import target from "emoji:bullseye";
import gold from "emoji:1st-place-medal";
import silver from "emoji:2nd-place-medal";
import bronze from "emoji:3rd-place-medal";
import type { FoodCategory, FoodId, Verb } from "../../protocol/vocabulary.ts";
import cornDog from "./corn-dog.svg";
import leek from "./leek.svg";

export const FOOD_PICTURES: Record<FoodId, string> = {
  apple,
  banana,
  cherry,
  grape,
  peach,
  pear,
  pineapple,
  strawberry,
  avocado,
  broccoli,
  carrot,
  eggplant,
  lettuce,
  mushroom,
  onion,
  bacon,
  burger,
  donut,
  fries,
  hotdog,
  pizza,
  sandwich,
  leek,
  "corn-dog": cornDog,
};

export const CATEGORY_PICTURES: Record<FoodCategory, string[]> = {
  fruits: [banana, apple, grape],
  vegetables: [carrot, broccoli, onion],
  "fast-foods": [fries, burger, pizza],
};

export const VERB_PICTURES: Record<Verb, string> = { freeze, grow, burn };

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
  point,
  dice,
  door,
  asleep,
  signal,
  chart,
  letters,
  options,
  people,
  target,
};
