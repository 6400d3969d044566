import type { Classroom, DeviceOptions } from "../../../web/Classroom.ts";
import type { HippoTablet } from "./HippoTablet.ts";

export const MARKUP_NAME = "<b>Zoë</b>";

type Look = (screen: string, tablet: HippoTablet) => Promise<void>;

/** Leads a class through every screen and dialog of the page, and stops at each to `look`. */
export async function tour(
  classroom: Classroom<HippoTablet>,
  look: Look,
  device: DeviceOptions = {},
): Promise<void> {
  const lookInto = async (tablet: HippoTablet, button: string | RegExp, screen: string, close = "Done") => {
    await tablet.press(button);
    await look(screen, tablet);
    await tablet.press(close);
  };
  const lookAt = async (tablet: HippoTablet, heading: string | RegExp, screen: string) => {
    await tablet.sees(heading);
    await look(screen, tablet);
  };

  const teacher = await classroom.open("/", device);
  await teacher.press("Join");
  await lookAt(teacher, "Hungry Hippos", "home");
  await lookInto(teacher, "Access", "access");
  await lookInto(teacher, "Letter board", "letters");
  await lookInto(teacher, /^Practise alone/, "practice", "Back");
  const code = await teacher.host();
  await lookInto(teacher, "24 of 24 foods", "foods");
  await lookInto(teacher, "Leave", "leave", "Stay");

  const picker = await classroom.open(`/join/${code}`, device);
  await picker.joinAsPicker("Amara");
  await look("board-lobby", picker);
  await teacher.press("Medium");

  const watcher = await classroom.open(`/join/${code}`, device);
  await lookAt(watcher, "What do you want to be?", "roles");
  await watcher.press(/^Watcher/);
  await teacher.button("Add robot: Hippo").first().click();

  const hippo = await classroom.open(`/join/${code}`, device);
  await lookInto(hippo, /^Hippo/, "colours", "Back");
  await hippo.joinAsHippo("Pink", MARKUP_NAME);
  await look("hippo-lobby", hippo);
  await look("lobby", teacher);
  await look("lobby-watched", watcher);

  await picker.press("grow");
  await picker.press("strawberry");
  await teacher.press("Start");
  await lookAt(teacher, "The pond", "projector");
  await lookAt(hippo, "Steer your hippo", "hippo");
  await look("board", picker);
  await teacher.press("Pause");
  await lookAt(teacher, "Paused", "paused");
  await lookAt(picker, "Paused", "board-paused");
  await lookInto(teacher, "Pick a food", "teacher-board");
  await lookInto(teacher, "People", "people");

  await teacher.press("Stop the round");
  await teacher.sees("Who is here");
  await hippo.page.context().setOffline(true);
  await hippo.reads("Lost the connection");
  await look("offline", hippo);
  await hippo.page.context().setOffline(false);
  await teacher.press("Start");
  await teacher.press("End with results");
  await lookAt(teacher, "Well done, everyone!", "end");
  await lookAt(picker, "Well done, everyone!", "board-end");
  await picker.press("Results");
  await look("picker-podium", picker);
  await teacher.press("Play again");
  await teacher.press("Remove Amara");
  await lookAt(picker, "You are out of this game", "trouble");
  await teacher.press("Leave");
  await teacher.page.getByRole("dialog").getByRole("button", { name: "Leave" }).click();

  await teacher.press(/^Practise alone/);
  await teacher.press(/^Food picker/);
  await teacher.press("Pause");
  await teacher.press("Stop the round");
  await teacher.button("Start").waitFor();
  await look("practice-lobby", teacher);
  await lookInto(teacher, "Options", "practice-options");
}
