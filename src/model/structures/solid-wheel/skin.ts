/** The surface of a solid sector's mesh, for the page to draw. */
import { dofsOf, nodesOf, outerFaces } from "../../../fem/mesh.ts";
import { placesIn } from "../../../numerics/sparse/sparse-matrix.ts";
import type { Skin } from "../../wheel/sector.ts";
import { SITE_DOFS } from "./names.ts";
import type { SolidWheel } from "./parameters.ts";
import { meshSector } from "./sector-mesh.ts";

/** Its vertices are the nodes of the mesh's outer faces, in rising order. */
export function solidSkin(wheel: SolidWheel): Skin {
  const mesh = meshSector(wheel);
  const faces = outerFaces(mesh);
  const nodes = nodesOf(faces);
  const vertexOf = placesIn(nodes, mesh.positions.length / 3);
  return {
    positions: Float32Array.from(dofsOf(nodes), (dof) => mesh.positions[dof]),
    quads: Uint32Array.from(faces.flat(), (node) => vertexOf[node]),
    sites: SITE_DOFS.map(({ dof, site, axis }) => ({
      dof,
      vertex: vertexOf[mesh.sites[site]],
      axis,
    })),
  };
}
