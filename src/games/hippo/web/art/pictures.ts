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
import point from "emoji:backhand-index-pointing-up";
import target from "emoji:bullseye";
import type { FoodCategory, FoodId, Verb } from "../../vocabulary.ts";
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

export const PICK_PICTURE = point;
export const TARGET_PICTURE = target;
