import { ImageDown } from "lucide-react";
import type { ReactElement } from "react";
import { MenuItem, Popover } from "../controls/popover.tsx";
import type { Sheet } from "../plot/image.ts";
import { readPalette } from "../plot/palette.ts";
import { download, fileNameFor } from "../sharing/download.ts";
import { notify } from "../state/messages.ts";
import { workspace } from "../state/workbench.ts";
import { shownStudy } from "../state/workspace-store.ts";
import type { Scene } from "./chart/layers.ts";
import { legendOf, responseChart } from "./chart/response-chart.ts";
import { differences, summarise } from "./compare/differences.ts";

function sheetOf(scene: Scene): Sheet {
  const { pins } = workspace.store.getState();
  const study = shownStudy(workspace.store.getState());
  const pinned = scene.layers
    .filter(({ role }) => role === "pin")
    .map((layer, index) => {
      const differing = summarise(differences(pins[index].study, scene.solution.study));
      return { ...layer, note: layer.note ? `${layer.note} · ${differing}` : differing };
    });
  const others = scene.layers.filter(({ role }) => role !== "pin");
  const legend = [...legendOf(scene), ...others, ...pinned];
  return { title: study.title, chart: responseChart(scene), legend };
}

async function saveImage(scene: Scene, format: "png" | "svg"): Promise<void> {
  try {
    const sheet = sheetOf(scene);
    const { pngOf, svgOf } = await import("../plot/image.ts");
    const image = await (format === "png" ? pngOf : svgOf)(sheet, readPalette(document.body));
    download(image, fileNameFor(sheet.title, format));
  } catch (error) {
    notify({ tone: "error", title: "The image could not be made", text: String(error) });
  }
}

export function ImageMenu({ scene }: { scene: Scene }): ReactElement {
  return (
    <Popover label="Image" icon={ImageDown} look="plain">
      <MenuItem onClick={() => void saveImage(scene, "png")}>Plot as PNG</MenuItem>
      <MenuItem onClick={() => void saveImage(scene, "svg")}>Plot as SVG</MenuItem>
    </Popover>
  );
}
