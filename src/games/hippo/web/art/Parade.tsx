import apple from "emoji:red-apple";
import broccoli from "emoji:broccoli";
import carrot from "emoji:carrot";
import donut from "emoji:doughnut";
import { Picture } from "../../../../web/art/Picture.tsx";
import { Hippo } from "./Hippo.tsx";

export function Parade() {
  return (
    <div class="parade">
      <Hippo color="blue" />
      <Picture src={carrot} />
      <Hippo color="pink" mood="happy" />
      <Picture src={apple} />
      <Hippo color="purple" mood="hungry" />
      <Picture src={broccoli} />
      <Hippo color="orange" mood="happy" />
      <Picture src={donut} />
      <Hippo color="green" />
    </div>
  );
}
